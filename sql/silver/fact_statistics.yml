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
