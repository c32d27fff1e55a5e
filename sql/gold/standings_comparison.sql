-- A team with several rows has tables for parts of its season, which ours cannot be compared with.
with provider as (
  select
    standings.*,
    count(*) over (partition by standings.competition_id, season, team_id) as table_count
  from gold.fact_standings as standings
  inner join gold.dim_leagues as league on league.competition_id = standings.competition_id
  where league.competition_type = 'league' and stage = 'regular' and table_type = 'total' and team_id is not null
),

seasons_with_results as (
  select distinct competition_id, season
  from gold.fact_team_performance
),

compared as (
  select
    provider.competition_id,
    provider.season,
    provider.team_id,
    provider.team,
    coalesce(ours.total_games, 0) as played_games,
    provider.played_games as provider_played_games,
    coalesce(ours.total_points + ours.points_adjustment, 0) as points,
    provider.points as provider_points,
    coalesce(ours.total_goals_scored, 0) as goals_for,
    provider.goals_for as provider_goals_for,
    coalesce(ours.total_goals_conceded, 0) as goals_against,
    provider.goals_against as provider_goals_against,
    ours.table_position,
    provider.table_position as provider_table_position
  from provider
  inner join seasons_with_results as known
    on known.competition_id = provider.competition_id and known.season = provider.season
  left join gold.fact_team_performance as ours
    on ours.competition_id = provider.competition_id and ours.season = provider.season and ours.team_id = provider.team_id
  where provider.table_count = 1
)

select
  competition_id,
  season,
  team_id,
  team,
  played_games,
  provider_played_games,
  points,
  provider_points,
  goals_for,
  provider_goals_for,
  goals_against,
  provider_goals_against,
  table_position,
  provider_table_position,
  played_games = provider_played_games
    and points = provider_points
    and goals_for = provider_goals_for
    and goals_against = provider_goals_against as is_same
from compared
