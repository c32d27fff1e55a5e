description: How well the bookmakers foresaw one calendar month of a season, over all competitions.
key: [season, month_number]
slice_by: [season]
columns:
  season:
  month_number: integer | 1 for January to 12 for December.
  matches: integer | Played matches with odds.
  hits:
  hit_rate_pct:
  weighted_accuracy_pct:
