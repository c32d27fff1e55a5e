description: One model's forecast of a played or upcoming match, made from earlier days only, or else what the closing market thought.
key: [match_id, model]
slice_by: [competition_id, season]
columns:
  match_id:
  model: string | base-rate, dixon-coles, rating, rating-odds or closing-market.
  competition_id:
  season:
  match_date:
  home_probability: double | Chance of a home win.
  draw_probability: double | Chance of a draw.
  away_probability: double | Chance of an away win.
  over_2_5_probability: double | Chance of three or more goals. NULL where the market had no closing price for it.
  expected_home_goals: double | Mean of the forecast home goals. NULL for closing-market.
  expected_away_goals: double | Mean of the forecast away goals. NULL for closing-market.
  rho: double | Dependence between low scores. With the two means it gives the chance of any score. NULL for base-rate and closing-market.
  trained_through_date: date | The model knew no result later than this day. NULL when it knew none, and for closing-market.
checks:
  trained_before_the_match:
    severity: fail
    description: A forecast knows no result of its own day or later.
    must: trained_through_date is null or trained_through_date < match_date
  results_are_possible:
    severity: fail
    description: Each of the three results has a chance.
    must: home_probability > 0 and draw_probability > 0 and away_probability > 0
