with matches as (
  select source, source_rank, competition_id, season, status, home_team, away_team, home_team_country, away_team_country
  from silver.fact_finished_matches
  union all
  select source, source_rank, competition_id, season, status, home_team, away_team, home_team_country, away_team_country
  from silver.fact_calendar
),

sides as (
  select source, source_rank, competition_id, season, status, home_team as source_team, home_team_country as country
  from matches
  union all
  select source, source_rank, competition_id, season, status, away_team, away_team_country
  from matches
)

select
  source,
  country,
  source_team,
  competition_id,
  season,
  min(source_rank) as source_rank,
  count(*) filter (where status in ('finished', 'awarded')) as finished_matches
from sides
group by source, country, source_team, competition_id, season
