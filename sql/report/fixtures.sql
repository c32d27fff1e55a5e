-- Each competition's next two weeks of play, so that one in its summer break still shows its opening round.
with coming as (
  select
    match_id,
    competition_id,
    match_date,
    home_team_id,
    away_team_id,
    min(match_date) over (partition by competition_id) as next_date
  from gold.fact_matches
  where status = 'scheduled' and match_date >= (select max_by(run_date, run_id) from ops.runs)
)

select
  forecast.model,
  coming.match_date,
  coming.competition_id,
  coming.home_team_id,
  coming.away_team_id,
  forecast.home_probability,
  forecast.draw_probability,
  forecast.away_probability,
  forecast.over_2_5_probability,
  forecast.expected_home_goals,
  forecast.expected_away_goals,
  odds.home_probability as market_home_probability,
  odds.draw_probability as market_draw_probability,
  odds.away_probability as market_away_probability
from coming
inner join gold.fact_match_predictions as forecast on forecast.match_id = coming.match_id
left join gold.fact_match_odds as odds on odds.match_id = coming.match_id
where forecast.model <> 'closing-market' and date_diff('day', coming.next_date, coming.match_date) < 14
