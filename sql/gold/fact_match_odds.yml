description: What the individual bookmakers made of a match, played or not. Market means and maxima are left out.
key: [match_id]
slice_by: [competition_id, season]
columns:
  match_id:
  competition_id:
  season:
  match_date:
  source: string | The source of the prices.
  source_match_id: string | The match in silver.fact_odds.
  timing: string | opening, or closing for a match that has no opening prices.
  bookmaker_count: integer | Bookmakers with all three prices at that timing.
  mean_home_odds: double | Their unrounded mean price for a home win.
  mean_draw_odds: double | Their unrounded mean price for a draw.
  mean_away_odds: double | Their unrounded mean price for an away win.
  best_home_odds: double | Their highest price for a home win.
  best_draw_odds: double | Their highest price for a draw.
  best_away_odds: double | Their highest price for an away win.
  margin_pct: double | By how much the inverses of the mean prices add up to more than 1.
  home_probability: double | Chance of a home win by the mean prices, without the margin.
  draw_probability: double | Chance of a draw by the mean prices, without the margin.
  away_probability: double | Chance of an away win by the mean prices, without the margin.
  closing_home_probability: double | Chance of a home win by the mean closing prices, without the margin.
  closing_draw_probability: double | Chance of a draw by the mean closing prices, without the margin.
  closing_away_probability: double | Chance of an away win by the mean closing prices, without the margin.
  closing_margin_pct: double | The margin of the mean closing prices.
  favourite: string | H, D or A, whichever has the lowest mean price. NULL on a tie.
  result: string | H, D or A. NULL until the match is played.
  is_favourite_correct: boolean | The favourite is the result. NULL without either.
  result_probability: double | The probability that was given to what happened.
