with models as (
  select
    match_id,
    'base-rate' as model,
    base_home as home_probability,
    base_draw as draw_probability,
    base_over as over_2_5_probability,
    base_home_goals as expected_home_goals,
    base_away_goals as expected_away_goals,
    cast(null as double) as rho,
    trained_through_date
  from gold.forecast_outputs
  union all
  select match_id, 'dixon-coles', dc_home, dc_draw, dc_over, dc_home_goals, dc_away_goals, dc_rho, fitted_through_date
  from gold.forecast_outputs
  union all
  select match_id, 'rating', rating_home, rating_draw, rating_over, rating_home_goals, rating_away_goals, rating_rho, trained_through_date
  from gold.forecast_outputs
  union all
  select match_id, 'rating-odds', odds_home, odds_draw, odds_over, odds_home_goals, odds_away_goals, odds_rho, trained_through_date
  from gold.forecast_outputs
),

closing_totals as (
  select source, source_match_id, sum(under_odds) / sum(over_odds + under_odds) as over_2_5_probability
  from silver.fact_odds
  where market = 'over_under'
    and timing = 'closing'
    and goal_line = 2.5e0
    and not is_market_mean
    and not is_market_maximum
    and over_odds + under_odds is not null
  group by source, source_match_id
),

with_market as (
  select * from models
  union all
  select match_id, 'closing-market', closing_home_probability, closing_draw_probability, over_2_5_probability, null, null, null, null
  from gold.fact_match_odds as odds
  left join closing_totals as totals on totals.source = odds.source and totals.source_match_id = odds.source_match_id
  where closing_home_probability is not null
)

select
  matches.match_id,
  model,
  competition_id,
  season,
  match_date,
  home_probability,
  draw_probability,
  1 - home_probability - draw_probability as away_probability,
  over_2_5_probability,
  expected_home_goals,
  expected_away_goals,
  rho,
  trained_through_date
from with_market as forecast
inner join gold.forecast_inputs as matches on matches.match_id = forecast.match_id
