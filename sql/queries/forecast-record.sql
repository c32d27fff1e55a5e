-- Each model's scores on the matches that have closing odds, from 2019/2020 unless another first season is named.
with seasons as (
  select *
  from gold.forecast_scores
  where market_matches > 0
    and season >= coalesce(:first_season, '2019')
    and (:last_season is null or season <= :last_season)
    and (:competition is null or competition_id = :competition)
)

select
  model,
  sum(market_matches) as matches,
  sum(market_matches * (market_rps + rps_behind_market)) / sum(market_matches) as rps,
  sum(market_matches * rps_behind_market) / sum(market_matches) as rps_behind_market
from seasons
group by model
order by rps, model
