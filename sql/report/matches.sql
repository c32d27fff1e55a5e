select
  competition_id,
  season,
  match_date,
  home_team_id,
  away_team_id,
  home_score,
  away_score,
  round(expected_goals_xg_home, 2) as home_xg,
  round(expected_goals_xg_away, 2) as away_xg,
  nullif(stage, 'regular') as stage
from gold.dim_matches_complete
