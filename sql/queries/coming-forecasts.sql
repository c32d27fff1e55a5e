-- The coming week's matches with a model's forecast (rating-odds unless named) and the bookmakers' view.
with week as (
  select coalesce(cast(:from as date), current_date) as first_date
)

select
  matches.match_date,
  matches.competition_id,
  home.team as home_team,
  away.team as away_team,
  forecast.home_probability,
  forecast.draw_probability,
  forecast.away_probability,
  forecast.over_2_5_probability,
  forecast.expected_home_goals,
  forecast.expected_away_goals,
  odds.home_probability as market_home_probability,
  odds.draw_probability as market_draw_probability,
  odds.away_probability as market_away_probability
from gold.fact_matches as matches
cross join week
inner join gold.fact_match_predictions as forecast on forecast.match_id = matches.match_id
inner join gold.dim_teams as home on home.team_id = matches.home_team_id
inner join gold.dim_teams as away on away.team_id = matches.away_team_id
left join gold.fact_match_odds as odds on odds.match_id = matches.match_id
where matches.status in ('scheduled', 'live')
  and date_diff('day', week.first_date, matches.match_date) between 0 and 6
  and forecast.model = coalesce(:model, 'rating-odds')
  and (:competition is null or matches.competition_id = :competition)
order by matches.match_date, matches.competition_id, home.team
