select
  match_id,
  competition_id,
  championship,
  season,
  match_date,
  match_datetime,
  home_team,
  away_team,
  home_score,
  away_score,
  expected_goals_xg_home,
  expected_goals_xg_away,
  xg_diff_home,
  xg_diff_away,
  100e0 * home_score / nullif(expected_goals_xg_home, 0) as conversion_efficiency_home_pct,
  100e0 * away_score / nullif(expected_goals_xg_away, 0) as conversion_efficiency_away_pct,
  xg_diff_home > 0 as has_home_exceeded_xg,
  xg_diff_away > 0 as has_away_exceeded_xg,
  case
    when xg_diff_home > 1.5e0 then 'Home Overperformed'
    when xg_diff_away > 1.5e0 then 'Away Overperformed'
    when xg_diff_home < -1.5e0 then 'Home Underperformed'
    when xg_diff_away < -1.5e0 then 'Away Underperformed'
    else 'As Expected'
  end as performance_classification
from gold.dim_matches_complete
where total_xg is not null
