description: A finished or awarded match with its names, score and statistics, each from the best source that has it.
key: [match_id]
slice_by: [competition_id, season]
columns:
  match_id:
  competition_id:
  championship:
  country:
  season:
  stage:
  round:
  match_date:
  match_datetime:
  status: string | finished or awarded.
  home_team_id:
  away_team_id:
  home_team:
  away_team:
  home_score:
  away_score:
  match_result:
  total_goals: integer | Goals of both sides.
  total_xg: double | Expected goals of both sides.
  xg_diff_home:
  xg_diff_away:
  expected_goals_xg_home:
  expected_goals_xg_away:
  expected_assists_xa_home:
  expected_assists_xa_away:
  possession_home:
  possession_away:
  total_shots_home:
  total_shots_away:
  shots_on_target_home:
  shots_on_target_away:
  blocked_shots_home:
  blocked_shots_away:
  big_chances_home:
  big_chances_away:
  goalkeeper_saves_home:
  goalkeeper_saves_away:
  tackles_home:
  tackles_away:
  interceptions_home:
  interceptions_away:
  yellow_cards_home:
  yellow_cards_away:
  red_cards_home:
  red_cards_away:
  fouls_committed_home:
  fouls_committed_away:
  corners_home:
  corners_away:
  offsides_home:
  offsides_away:
  total_passes_home:
  total_passes_away:
  shot_accuracy_home_pct: double | Home shots on target as a share of home shots.
  shot_accuracy_away_pct: double | Away shots on target as a share of away shots.
