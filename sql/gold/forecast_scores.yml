description: How well one model forecast the played matches of a season, beside the closing market. Lower scores are better.
key: [competition_id, season, model]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  model: string | base-rate, dixon-coles, rating, rating-odds or closing-market.
  matches: integer | Played matches that the model forecast. Awarded ones are left out.
  rps: double | Mean ranked probability score, which counts a draw as nearer to a win than a loss is.
  log_loss: double | Mean of minus the natural logarithm of the probability given to the result.
  brier: double | Mean of the squared errors, summed over the three results.
  market_matches: integer | How many of those matches have closing odds.
  market_rps: double | The closing market's rps on them.
  market_log_loss: double | The closing market's log_loss on them.
  market_brier: double | The closing market's brier on them.
  rps_behind_market: double | The model's rps minus the market's, both on the matches with closing odds.
