-- Coming results that a model rates five points or more above the market, and what such bets have returned.
with gaps as (
  select
    odds.match_id,
    odds.competition_id,
    odds.season,
    odds.match_date,
    odds.result,
    outcome,
    case outcome when 'H' then forecast.home_probability when 'D' then forecast.draw_probability else forecast.away_probability end as model_probability,
    case outcome when 'H' then odds.home_probability when 'D' then odds.draw_probability else odds.away_probability end as market_probability,
    case outcome when 'H' then mean_home_odds when 'D' then mean_draw_odds else mean_away_odds end as mean_odds
  from gold.fact_match_predictions as forecast
  inner join gold.fact_match_odds as odds on odds.match_id = forecast.match_id
  cross join (values ('H'), ('D'), ('A')) as outcomes (outcome)
  where forecast.model = coalesce(:model, 'rating-odds')
    and (:competition is null or odds.competition_id = :competition)
),

bets as (
  select gaps.*, matches.status, matches.home_team_id, matches.away_team_id
  from gaps
  inner join gold.fact_matches as matches on matches.match_id = gaps.match_id
  where 100 * (model_probability - market_probability) >= coalesce(cast(:points as double), 5)
),

-- The models were tuned on the seasons before 2019, which would flatter them.
record as (
  select
    count(*) as past_bets,
    100 * avg(case when outcome = result then mean_odds - 1 else -1 end) as past_return_pct,
    100 * stddev_samp(case when outcome = result then mean_odds else 0 end) / sqrt(nullif(count(*), 0)) as past_return_error_pct
  from bets
  where status = 'finished' and season >= '2019'
),

coming as (
  select bets.*, home.team as home_team, away.team as away_team
  from bets
  inner join gold.dim_teams as home on home.team_id = bets.home_team_id
  inner join gold.dim_teams as away on away.team_id = bets.away_team_id
  where status = 'scheduled' and match_date >= coalesce(cast(:from as date), current_date)
)

-- With no coming disagreement, one row still gives the record.
select
  match_date,
  competition_id,
  home_team,
  away_team,
  outcome,
  model_probability,
  market_probability,
  mean_odds,
  past_bets,
  past_return_pct,
  past_return_error_pct
from record
left join coming on true
order by model_probability - market_probability desc, match_date, home_team
