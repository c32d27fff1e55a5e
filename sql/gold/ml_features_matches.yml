description: A played or upcoming match, with what was known of both teams the day before, and its result as the label.
key: [match_id]
# It has no slices, because form carries from one season and competition to the next.
columns:
  match_id:
  competition_id:
  season:
  match_date:
  home_team_id:
  away_team_id:
  home_recent_matches: integer | How many previous matches, at either venue and at most five, give the home side's form.
  home_recent_avg_xg: double | Its mean xG, over those of them that have xG.
  home_recent_avg_goals: double | Its mean goals in them.
  home_recent_win_rate: double | The share of them that it won, from 0 to 1.
  home_rest_days: integer | Days since its previous match in the lake.
  home_rating: double | Its strength by the rating model, as a log ratio of goals against an average side of its country's top division.
  away_recent_matches: integer | How many previous matches, at either venue and at most five, give the away side's form.
  away_recent_avg_xg: double | Its mean xG, over those of them that have xG.
  away_recent_avg_goals: double | Its mean goals in them.
  away_recent_win_rate: double | The share of them that it won, from 0 to 1.
  away_rest_days: integer | Days since its previous match in the lake.
  away_rating: double | Its strength by the rating model, as a log ratio of goals against an average side of its country's top division.
  match_result: string | The label, Home Win, Draw or Away Win. NULL for an upcoming or awarded match.
