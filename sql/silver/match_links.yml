description: The report of a match by one source, and the real match that it is about.
key: [source, source_match_id]
slice_by: [competition_id, season]
columns:
  source:
  source_match_id:
  match_id:
  precedence: integer | Order of trust among the reports of the match, from 1. Results come before fixtures.
  competition_id:
  season:
  stage:
  round:
  match_date:
  match_datetime:
  status: string | scheduled, live, finished, awarded, postponed or cancelled.
  is_played: boolean | The report is of a finished or awarded match.
  home_team_id:
  away_team_id:
  home_score:
  away_score:
  home_half_time_score:
  away_half_time_score:
  home_shootout_score:
  away_shootout_score:
  raw_file:
  origin:
  line:
  first_seen_at: timestamp | When the lake first had this report. When two matches prove to be one, the older id stays.
