-- How often results happened, by the chance that a model gave them, from 2019/2020 unless another first season is named.
with chances as (
  select
    case outcome when 1 then home_probability when 0 then draw_probability else away_probability end as probability,
    case when outcome = sign(home_score - away_score) then 1e0 else 0e0 end as happened
  from gold.fact_match_predictions as forecast
  inner join gold.forecast_inputs as matches on matches.match_id = forecast.match_id
  cross join (values (1), (0), (-1)) as outcomes (outcome)
  where home_score is not null
    and model = coalesce(:model, 'rating-odds')
    and matches.season >= coalesce(:first_season, '2019')
    and (:competition is null or matches.competition_id = :competition)
)

select
  floor(probability * 10) / 10 as from_probability,
  count(*) as forecasts,
  avg(probability) as mean_probability,
  avg(happened) as observed_probability
from chances
group by floor(probability * 10)
order by from_probability
