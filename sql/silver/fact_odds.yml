description: The prices of one bookmaker for one market of one match, before the weekend or at kick-off.
key: [source_match_id, bookmaker_id, market, timing, source]
slice_by: [competition_id, season]
columns:
  source:
  source_match_id:
  competition_id:
  season:
  bookmaker_id: string | Code of the bookmaker, such as B365. Avg and Max stand for the whole market.
  market: string | result, over_under or asian_handicap.
  timing: string | opening (a day or more before the match) or closing (at kick-off).
  is_market_mean: boolean | The prices are the mean over more bookmakers than the source lists.
  is_market_maximum: boolean | The prices are the best among more bookmakers than the source lists.
  goal_line: double | The total for over_under, or the goals given to the home side for asian_handicap.
  home_odds: double | Decimal price of the home side, for result and asian_handicap.
  draw_odds: double | Decimal price of a draw, for result.
  away_odds: double | Decimal price of the away side, for result and asian_handicap.
  over_odds: double | Decimal price of more goals than the line.
  under_odds: double | Decimal price of fewer goals than the line.
  origin:
  line:
checks:
  prices_exceed_one:
    severity: drop
    description: A decimal price is more than 1.
    must: >-
      coalesce(home_odds, 2) > 1 and coalesce(draw_odds, 2) > 1 and coalesce(away_odds, 2) > 1
      and coalesce(over_odds, 2) > 1 and coalesce(under_odds, 2) > 1
