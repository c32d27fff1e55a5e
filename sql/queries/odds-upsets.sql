-- The hundred results that the market thought least likely.
select
  matches.competition_id,
  matches.match_date,
  home_team,
  away_team,
  home_score,
  away_score,
  result_probability,
  case result when 'H' then mean_home_odds when 'D' then mean_draw_odds else mean_away_odds end as mean_odds
from gold.fact_match_odds as odds
inner join gold.dim_matches_complete as matches on matches.match_id = odds.match_id
where status = 'finished'
  and (:competition is null or matches.competition_id = :competition)
  and (:season is null or matches.season = :season)
order by result_probability, matches.match_date, home_team
limit 100
