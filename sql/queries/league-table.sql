-- The table in order, with points and goals per game. Without a season, the latest.
with standings as (
  select performance.*, max(season) over (partition by competition_id) as latest_season
  from gold.fact_team_performance as performance
  where :competition is null or competition_id = :competition
)

select
  competition_id,
  season,
  table_position,
  team,
  total_games as played,
  total_wins as won,
  total_draws as drawn,
  total_losses as lost,
  total_goals_scored as goals_for,
  total_goals_conceded as goals_against,
  goal_difference,
  total_points + points_adjustment as points,
  1e0 * total_points / total_games as points_per_game,
  1e0 * total_goals_scored / total_games as goals_per_game
from standings
where season = coalesce(:season, latest_season)
order by competition_id, table_position, points desc, team
