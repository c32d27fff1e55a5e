description: A played or upcoming match, with all that the forecast models may learn from it afterwards.
key: [match_id]
slice_by: [competition_id, season]
columns:
  match_id:
  competition_id:
  season:
  country:
  match_date:
  epoch_day: integer | The match_date as days since 1970-01-01.
  home_team_id:
  away_team_id:
  home_score: integer | Home goals. NULL unless the match was played to its end.
  away_score: integer | Away goals. NULL unless the match was played to its end.
  home_half_time_score:
  away_half_time_score:
  total_shots_home:
  total_shots_away:
  shots_on_target_home:
  shots_on_target_away:
  corners_home:
  corners_away:
  red_cards_home:
  red_cards_away:
  expected_goals_xg_home:
  expected_goals_xg_away:
  opening_home_probability: double | Chance of a home win by the earliest mean prices, without the margin.
  opening_away_probability: double | Chance of an away win by the earliest mean prices, without the margin.
  opening_margin_pct: double | The margin of the earliest mean prices.
  closing_home_probability: double | Chance of a home win by the mean closing prices, without the margin.
  closing_away_probability: double | Chance of an away win by the mean closing prices, without the margin.
  closing_margin_pct: double | The margin of the mean closing prices.
