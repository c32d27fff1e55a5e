-- The odds are split here because DuckDB unnests a column much faster than an expression.
with priced_matches as (
  select source_match_id, competition_id, season, origin, line, split(odds, ';') as quotes
  from bronze.football_data_uk_results

  union all

  select fixture.source_match_id, fixture.competition_id, fixture.season, fixture.origin, fixture.line, split(fixture.odds, ';')
  from bronze.football_data_uk_fixtures as fixture
  inner join silver.fact_calendar as calendar
    on calendar.source = 'football-data-uk'
    and calendar.source_match_id = fixture.source_match_id
    and calendar.raw_file = fixture.raw_file
),

-- Each quote is: bookmaker, market, timing, line, and up to three prices.
quotes as (
  select source_match_id, competition_id, season, origin, line, split(quote, ',') as fields
  from priced_matches
  cross join unnest(priced_matches.quotes) as quoted (quote)
),

typed as (
  select
    source_match_id, competition_id, season, origin, line,
    fields[1] as bookmaker_id,
    fields[2] as market_code,
    fields[3] as timing_code,
    cast(nullif(fields[4], '') as double) as goal_line,
    cast(nullif(fields[5], '') as double) as first_price,
    cast(nullif(fields[6], '') as double) as second_price,
    cast(nullif(fields[7], '') as double) as third_price
  from quotes
)

select
  'football-data-uk' as source,
  source_match_id,
  competition_id,
  season,
  bookmaker_id,
  case market_code when 'R' then 'result' when 'T' then 'over_under' else 'asian_handicap' end as market,
  case timing_code when 'O' then 'opening' else 'closing' end as timing,
  bookmaker_id = 'Avg' as is_market_mean,
  bookmaker_id = 'Max' as is_market_maximum,
  goal_line,
  case when market_code <> 'T' then first_price end as home_odds,
  case when market_code = 'R' then second_price end as draw_odds,
  case market_code when 'R' then third_price when 'H' then second_price end as away_odds,
  case when market_code = 'T' then first_price end as over_odds,
  case when market_code = 'T' then second_price end as under_odds,
  origin,
  line
from typed
