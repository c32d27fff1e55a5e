with results as (
  select
    match_id,
    case when home_score > away_score then 1 else 0 end as home_win,
    case when home_score = away_score then 1 else 0 end as draw,
    case when home_score < away_score then 1 else 0 end as away_win
  from gold.forecast_inputs
  where home_score is not null
),

scores as (
  select
    results.match_id,
    competition_id,
    season,
    model,
    (power(home_probability - home_win, 2) + power(away_probability - away_win, 2)) / 2 as rps,
    -ln(home_probability * home_win + draw_probability * draw + away_probability * away_win) as log_loss,
    power(home_probability - home_win, 2) + power(draw_probability - draw, 2) + power(away_probability - away_win, 2) as brier
  from gold.fact_match_predictions as forecast
  inner join results on results.match_id = forecast.match_id
)

select
  own.competition_id,
  own.season,
  own.model,
  count(*) as matches,
  avg(own.rps) as rps,
  avg(own.log_loss) as log_loss,
  avg(own.brier) as brier,
  count(market.match_id) as market_matches,
  avg(market.rps) as market_rps,
  avg(market.log_loss) as market_log_loss,
  avg(market.brier) as market_brier,
  avg(own.rps - market.rps) as rps_behind_market
from scores as own
left join scores as market on market.match_id = own.match_id and market.model = 'closing-market'
group by own.competition_id, own.season, own.model
