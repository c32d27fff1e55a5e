with sides as (
  select competition_id, season, stage, status, match_date, home_team_id as team_id from gold.fact_matches
  union all
  select competition_id, season, stage, status, match_date, away_team_id from gold.fact_matches
),

seasons as (
  select
    sides.competition_id,
    season,
    count(distinct team_id) as teams,
    count(*) filter (where status in ('finished', 'awarded')) / 2 as finished_matches,
    min(match_date) filter (where status in ('finished', 'awarded')) as first_match_date,
    max(match_date) filter (where status in ('finished', 'awarded')) as last_match_date
  from sides
  inner join gold.dim_leagues as league on league.competition_id = sides.competition_id
  where stage = 'regular' or league.competition_type <> 'league'
  group by sides.competition_id, season
)

select
  seasons.competition_id,
  season,
  teams,
  finished_matches,
  case when competition.is_double_round_robin then teams * (teams - 1) end as expected_matches,
  first_match_date,
  last_match_date,
  :today > case when season like '%/%' then substr(season, 6) || '-06-30' else season || '-12-31' end
    and coalesce(date_diff('day', last_match_date, cast(:today as date)) > 30, true) as is_over
from seasons
left join silver.competitions as competition on competition.competition_id = seasons.competition_id
