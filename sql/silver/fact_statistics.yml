description: The statistics of a match, as one source reports them. What a source does not count is NULL.
key: [source, source_match_id]
slice_by: [competition_id, season]
columns:
  source:
  source_match_id:
  source_rank:
  competition_id:
  season:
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
  woodwork_hits_home: integer | Home shots against the post or bar.
  woodwork_hits_away: integer | Away shots against the post or bar.
  free_kicks_home: integer | Free kicks for the home side.
  free_kicks_away: integer | Free kicks for the away side.
  booking_points_home: integer | 10 for each home yellow card and 25 for each red.
  booking_points_away: integer | 10 for each away yellow card and 25 for each red.
  xg_on_target_home: double | Expected goals of the shots on target, home side.
  xg_on_target_away: double | Expected goals of the shots on target, away side.
  shots_off_target_home: integer | Shots off target, home side.
  shots_off_target_away: integer | Shots off target, away side.
  shots_inside_box_home: integer | Shots from inside the box, home side.
  shots_inside_box_away: integer | Shots from inside the box, away side.
  shots_outside_box_home: integer | Shots from outside the box, home side.
  shots_outside_box_away: integer | Shots from outside the box, away side.
  headed_goals_home: integer | Headed goals, home side.
  headed_goals_away: integer | Headed goals, away side.
  big_chances_scored_home: integer | Big chances scored, home side.
  big_chances_scored_away: integer | Big chances scored, away side.
  big_chances_missed_home: integer | Big chances missed, home side.
  big_chances_missed_away: integer | Big chances missed, away side.
  touches_in_box_home: integer | Touches in the box of the other side, home side.
  touches_in_box_away: integer | Touches in the box of the other side, away side.
  throw_ins_home: integer | Throw-ins, home side.
  throw_ins_away: integer | Throw-ins, away side.
  goal_kicks_home: integer | Goal kicks, home side.
  goal_kicks_away: integer | Goal kicks, away side.
  accurate_passes_home: integer | Passes completed, home side.
  accurate_passes_away: integer | Passes completed, away side.
  long_passes_home: integer | Long passes attempted, home side.
  long_passes_away: integer | Long passes attempted, away side.
  accurate_long_passes_home: integer | Long passes completed, home side.
  accurate_long_passes_away: integer | Long passes completed, away side.
  final_third_passes_home: integer | Passes attempted in the final third, home side.
  final_third_passes_away: integer | Passes attempted in the final third, away side.
  accurate_final_third_passes_home: integer | Passes completed in the final third, home side.
  accurate_final_third_passes_away: integer | Passes completed in the final third, away side.
  through_passes_home: integer | Through passes attempted, home side.
  through_passes_away: integer | Through passes attempted, away side.
  accurate_through_passes_home: integer | Through passes completed, home side.
  accurate_through_passes_away: integer | Through passes completed, away side.
  crosses_home: integer | Crosses attempted, home side.
  crosses_away: integer | Crosses attempted, away side.
  accurate_crosses_home: integer | Crosses completed, home side.
  accurate_crosses_away: integer | Crosses completed, away side.
  key_passes_home: integer | Passes that led to a shot, home side.
  key_passes_away: integer | Passes that led to a shot, away side.
  tackles_won_home: integer | Tackles won, home side.
  tackles_won_away: integer | Tackles won, away side.
  duels_won_home: integer | Duels won, home side.
  duels_won_away: integer | Duels won, away side.
  clearances_home: integer | Clearances, home side.
  clearances_away: integer | Clearances, away side.
  errors_leading_to_shot_home: integer | Errors that led to a shot, home side.
  errors_leading_to_shot_away: integer | Errors that led to a shot, away side.
  errors_leading_to_goal_home: integer | Errors that led to a goal, home side.
  errors_leading_to_goal_away: integer | Errors that led to a goal, away side.
  goals_conceded_home: integer | Goals conceded, home side.
  goals_conceded_away: integer | Goals conceded, away side.
  xg_on_target_faced_home: double | Expected goals of the shots on target faced, home side.
  xg_on_target_faced_away: double | Expected goals of the shots on target faced, away side.
  goals_prevented_home: double | Goals that the goalkeeper prevented, against those expected, home side.
  goals_prevented_away: double | Goals that the goalkeeper prevented, against those expected, away side.
  other_statistics: string | Statistics that have no column yet, as a JSON object by label.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  possession_adds_up:
    severity: warn
    description: The two shares of possession add up to between 95 and 105.
    must: >-
      coalesce(possession_home, possession_away) is null
      or possession_home + possession_away between 95 and 105
  xg_is_plausible:
    severity: warn
    description: Expected goals are between 0 and 10.
    must: >-
      coalesce(expected_goals_xg_home, 0) between 0 and 10
      and coalesce(expected_goals_xg_away, 0) between 0 and 10
  shots_on_target_within_shots:
    severity: warn
    description: A side has no more shots on target than shots.
    must: >-
      coalesce(shots_on_target_home <= total_shots_home, true)
      and coalesce(shots_on_target_away <= total_shots_away, true)
