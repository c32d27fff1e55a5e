description: A finished or awarded match, as one of its two sides saw it.
key: [match_id, team_id]
slice_by: [competition_id, season]
columns:
  match_id:
  team_id:
  opponent_id:
  competition_id:
  season:
  stage:
  match_date:
  match_datetime:
  is_home: boolean | This team was the home side.
  result: string | W, D or L. A shoot-out leaves a draw.
  points: integer | 3 for a win and 1 for a draw.
  goals_scored: integer | Goals of this team.
  goals_conceded: integer | Goals of the opponent.
  xg: double | Expected goals of this team.
  xg_against: double | Expected goals of the opponent.
  possession: double | Its share of the ball, from 0 to 100.
  shots: integer | Its shots, on target or not.
  shots_against: integer | Shots of the opponent.
  shots_on_target: integer | Its shots on target.
  shots_on_target_against: integer | Shots on target of the opponent.
  shot_accuracy_pct: double | Its shots on target as a share of its shots.
  big_chances: integer | Its clear chances to score.
  big_chances_against: integer | Clear chances of the opponent.
  goalkeeper_saves: integer | Saves by its goalkeeper.
  tackles: integer | Tackles that it attempted.
  interceptions: integer | Passes that it intercepted.
checks:
  team_plays_once_a_day:
    severity: warn
    description: A team has one match a day. A second is a wrong date, a twin under another spelling, or two teams taken for one.
