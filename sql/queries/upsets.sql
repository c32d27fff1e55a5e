-- Matches not classed As Expected, by the sum of both sides' absolute xG differences.
select
  competition_id,
  match_date,
  home_team,
  away_team,
  home_score,
  away_score,
  expected_goals_xg_home,
  expected_goals_xg_away,
  abs(xg_diff_home) + abs(xg_diff_away) as total_xg_diff,
  performance_classification
from gold.fact_xg_analysis
where performance_classification <> 'As Expected'
  and (:competition is null or competition_id = :competition)
  and (:season is null or season = :season)
order by total_xg_diff desc, match_date, home_team
