-- A NULL competition or year stands for all of them. A model meets the market only on matches with closing odds.
with scores as (
  select forecast_scores.*, cast(substr(season, 1, 4) as integer) as start_year
  from gold.forecast_scores as forecast_scores
  where model <> 'closing-market'
)

select
  competition_id,
  start_year,
  model,
  sum(matches) as matches,
  sum(matches * rps) / sum(matches) as rps,
  sum(market_matches) as market_matches,
  sum(market_matches * market_rps) / nullif(sum(market_matches), 0) as market_rps,
  sum(market_matches * rps_behind_market) / nullif(sum(market_matches), 0) as rps_behind_market
from scores
group by grouping sets ((model), (model, start_year), (model, competition_id), (model, competition_id, start_year))
