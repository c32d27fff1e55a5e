description: A finished match for which both sides have expected goals, set against its real goals.
key: [match_id]
slice_by: [competition_id, season]
columns:
  match_id:
  competition_id:
  championship:
  season:
  match_date:
  match_datetime:
  home_team:
  away_team:
  home_score:
  away_score:
  expected_goals_xg_home:
  expected_goals_xg_away:
  xg_diff_home:
  xg_diff_away:
  conversion_efficiency_home_pct: double | Home goals over home xG. It may pass 100.
  conversion_efficiency_away_pct: double | Away goals over away xG. It may pass 100.
  has_home_exceeded_xg: boolean | The home side scored more than its xG.
  has_away_exceeded_xg: boolean | The away side scored more than its xG.
  performance_classification: string | The first that holds of Home Overperformed (by more than 1.5 goals), Away Overperformed, Home Underperformed, Away Underperformed and As Expected.
