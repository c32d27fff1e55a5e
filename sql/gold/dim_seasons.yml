description: A season of a competition, and how much of it the lake has.
key: [competition_id, season]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  teams: integer | Teams with a match in the regular stage, or in any round of a cup.
  finished_matches: integer | Finished and awarded matches among those.
  expected_matches: integer | What a double round robin of that many teams has. NULL for any other format.
  first_match_date: date | Day of the first of those finished matches.
  last_match_date: date | Day of the last of them.
  is_over: boolean | Its time of year has passed, and no match has been played for 30 days.
checks:
  round_robin_is_complete:
    severity: warn
    description: A double round robin that is over has n(n-1) matches. One with fewer lacks results, or has a team under two names.
