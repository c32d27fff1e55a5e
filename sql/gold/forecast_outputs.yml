description: A match with every model's forecast side by side, as the forecast step computes them. Query fact_match_predictions instead.
key: [match_id]
slice_by: [competition_id, season]
computed_from: [gold.forecast_inputs]
columns:
  match_id:
  competition_id:
  season:
  trained_through_date: date | The last day before the match on which its country had a result.
  fitted_through_date: date | The last day with a result in the fit of dixon-coles.
  home_rating: double | Strength of the home side before the match, by the rating model.
  away_rating: double | Strength of the away side before the match, by the rating model.
  base_home: double | Chance of a home win, by base-rate.
  base_draw: double | Chance of a draw, by base-rate.
  base_over: double | Chance of three or more goals, by base-rate.
  base_home_goals: double | Mean home goals, by base-rate.
  base_away_goals: double | Mean away goals, by base-rate.
  dc_home: double | Chance of a home win, by dixon-coles.
  dc_draw: double | Chance of a draw, by dixon-coles.
  dc_over: double | Chance of three or more goals, by dixon-coles.
  dc_home_goals: double | Mean home goals, by dixon-coles.
  dc_away_goals: double | Mean away goals, by dixon-coles.
  dc_rho: double | Dependence between low scores, by dixon-coles.
  rating_home: double | Chance of a home win, by rating.
  rating_draw: double | Chance of a draw, by rating.
  rating_over: double | Chance of three or more goals, by rating.
  rating_home_goals: double | Mean home goals, by rating.
  rating_away_goals: double | Mean away goals, by rating.
  rating_rho: double | Dependence between low scores, by rating.
  odds_home: double | Chance of a home win, by rating-odds.
  odds_draw: double | Chance of a draw, by rating-odds.
  odds_over: double | Chance of three or more goals, by rating-odds.
  odds_home_goals: double | Mean home goals, by rating-odds.
  odds_away_goals: double | Mean away goals, by rating-odds.
  odds_rho: double | Dependence between low scores, by rating-odds.
