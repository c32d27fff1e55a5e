-- Win rate, goals and xG at home against away, for teams with five matches of each.
select
  competition_id,
  season,
  team,
  games_home,
  games_away,
  100e0 * wins_home / games_home as home_win_pct,
  100e0 * wins_away / games_away as away_win_pct,
  100e0 * wins_home / games_home - 100e0 * wins_away / games_away as home_advantage_points,
  1e0 * goals_scored_home / games_home as home_goals_per_game,
  1e0 * goals_scored_away / games_away as away_goals_per_game,
  avg_xg_home,
  avg_xg_away
from gold.fact_team_performance
where games_home >= 5
  and games_away >= 5
  and (:competition is null or competition_id = :competition)
  and (:season is null or season = :season)
order by home_advantage_points desc, team, competition_id, season
