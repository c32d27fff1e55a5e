description: How far the result prices of one bookmaker strayed from the mean of all, over the played matches of a season.
key: [season, bookmaker_id]
slice_by: [season]
columns:
  season:
  bookmaker_id:
  bookmaker:
  matches: integer | Played matches for which it had all three prices.
  home_std_dev: double | Sample standard deviation of its price for a home win minus the mean price.
  draw_std_dev: double | Sample standard deviation of its price for a draw minus the mean price.
  away_std_dev: double | Sample standard deviation of its price for an away win minus the mean price.
  margin_pct: double | Mean amount by which the inverses of its three prices add up to more than 1.
