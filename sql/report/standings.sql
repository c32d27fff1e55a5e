-- Goals are set against xG only in the matches that have it.
with splits as (
  select
    sides.competition_id,
    season,
    team_id,
    avg(cast(points as double)) filter (where is_home) as home_points_per_game,
    avg(cast(points as double)) filter (where not is_home) as away_points_per_game,
    count(xg) as xg_games,
    sum(xg) as xg,
    sum(goals_scored) filter (where xg is not null) as goals_in_xg_games
  from gold.fact_team_matches as sides
  inner join gold.dim_leagues as league on league.competition_id = sides.competition_id
  where sides.stage = 'regular' or league.competition_type <> 'league'
  group by sides.competition_id, season, team_id
)

select
  record.competition_id,
  record.season,
  record.team_id,
  table_position,
  total_games as played,
  total_wins as won,
  total_draws as drawn,
  total_losses as lost,
  total_goals_scored as goals_for,
  total_goals_conceded as goals_against,
  total_points + points_adjustment as points,
  points_adjustment,
  wins_home as won_at_home,
  round(home_points_per_game, 4) as home_points_per_game,
  round(away_points_per_game, 4) as away_points_per_game,
  xg_games,
  round(xg, 4) as xg,
  goals_in_xg_games
from gold.fact_team_performance as record
inner join splits
  on splits.competition_id = record.competition_id and splits.season = record.season and splits.team_id = record.team_id
