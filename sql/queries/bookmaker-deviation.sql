-- Bookmakers by how far their prices stray from the mean.
select
  season,
  bookmaker_id,
  bookmaker,
  matches,
  home_std_dev,
  draw_std_dev,
  away_std_dev,
  (home_std_dev + draw_std_dev + away_std_dev) / 3 as mean_std_dev,
  margin_pct
from gold.bookmaker_deviation
where :season is null or season = :season
order by season desc, mean_std_dev desc, bookmaker_id
