with fixtures as (
  select
    source_match_id, 2 as source_rank, status,
    competition_id, championship, country, season, stage, round, match_date, match_datetime,
    home_team, away_team, home_team_country, away_team_country,
    raw_file, origin, line, fetched_at
  from bronze.flashscore_matches
  where status not in ('finished', 'awarded')
  union all
  select
    source_match_id, 4, 'scheduled',
    competition_id, championship, country, season, stage, round, match_date, match_datetime,
    home_team, away_team, home_team_country, away_team_country,
    raw_file, origin, line, fetched_at
  from bronze.flashscore_calendar_records
),

results as (
  select 2 as source_rank, competition_id, season, round, match_date, home_team, away_team
  from bronze.flashscore_matches
  where status in ('finished', 'awarded')
  union all
  select 4, competition_id, season, round, match_date, home_team, away_team
  from bronze.flashscore_result_records
),

-- A fixture may be brought forward by weeks, or put off for months. An earlier result of the same round
-- belongs to another phase of the season. Between pages, the site's id has already settled the matter.
played as (
  select fixtures.source_match_id
  from fixtures
  inner join results
    on results.competition_id = fixtures.competition_id
    and results.season = fixtures.season
    and results.home_team = fixtures.home_team
    and results.away_team = fixtures.away_team
  where (fixtures.source_rank = 4 or results.source_rank = 4)
    and (
      abs(date_diff('day', fixtures.match_date, results.match_date)) <= 1
      or (results.round = fixtures.round and date_diff('day', fixtures.match_date, results.match_date) >= -30)
    )
)

select
  'flashscore' as source,
  source_match_id,
  source_rank,
  competition_id,
  championship,
  country,
  season,
  stage,
  round,
  match_date,
  match_datetime,
  status,
  home_team,
  away_team,
  home_team_country,
  away_team_country,
  raw_file,
  origin,
  line,
  fetched_at
from fixtures
where source_match_id not in (select source_match_id from played)
