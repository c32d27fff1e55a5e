select
  scorer.competition_id,
  championship,
  season,
  player_id,
  player,
  position,
  position_group,
  scorer.api_team_id,
  ids.team_id,
  team,
  matches_played,
  goals,
  penalty_goals,
  goals - penalty_goals as open_play_goals,
  assists
from silver.football_data_org_scorers as scorer
left join silver.football_data_org_team_ids as ids
  on ids.competition_id = scorer.competition_id and ids.api_team_id = scorer.api_team_id
