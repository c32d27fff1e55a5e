select
  competition_id,
  championship,
  season,
  person_id as player_id,
  person as player,
  birth_date,
  nationality,
  scorer.position,
  positions.position_group,
  api_team_id,
  team,
  played_matches as matches_played,
  goals,
  -- Here the provider sends null for none.
  coalesce(penalties, 0) as penalty_goals,
  coalesce(assists, 0) as assists,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_org_scorers as scorer
left join silver.position_groups as positions on positions.position = scorer.position
