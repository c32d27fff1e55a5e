select
  listing,
  competition_id,
  season,
  api_team_id,
  team,
  person_id as player_id,
  person as player,
  birth_date,
  nationality,
  squad.position,
  positions.position_group,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_org_squads as squad
left join silver.position_groups as positions on positions.position = squad.position
