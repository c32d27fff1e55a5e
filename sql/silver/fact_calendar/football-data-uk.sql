with open_fixtures as (
  select
    source_match_id, competition_id, championship, country, season, match_date, match_datetime,
    home_team, away_team, referee, raw_file, origin, line, fetched_at
  from bronze.football_data_uk_fixtures as fixture
  -- A match may be brought forward by a few days, or put off for months.
  where not exists (
    select 1
    from bronze.football_data_uk_results as result
    where result.competition_id = fixture.competition_id
      and result.season = fixture.season
      and result.home_team = fixture.home_team
      and result.away_team = fixture.away_team
      and date_diff('day', fixture.match_date, result.match_date) >= -3
  )
),

results_without_a_score as (
  select
    source_match_id, competition_id, championship, country, season, match_date, match_datetime,
    home_team, away_team, referee, raw_file, origin, line, fetched_at
  from bronze.football_data_uk_results
  where fthg is null
)

select
  'football-data-uk' as source,
  source_match_id,
  3 as source_rank,
  competition_id,
  championship,
  country,
  season,
  'regular' as stage,
  match_date,
  match_datetime,
  'scheduled' as status,
  home_team,
  away_team,
  country as home_team_country,
  country as away_team_country,
  referee,
  raw_file,
  origin,
  line,
  fetched_at
from (select * from open_fixtures union all select * from results_without_a_score) as unplayed
