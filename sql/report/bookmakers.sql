-- A NULL season stands for all of them, and its deviations are those within each season, pooled.
select
  season,
  min(bookmaker) as bookmaker,
  sum(matches) as matches,
  sum(matches * margin_pct) / sum(matches) as margin_pct,
  sqrt(sum((matches - 1) * power(home_std_dev, 2)) / nullif(sum(matches - 1), 0)) as home_std_dev,
  sqrt(sum((matches - 1) * power(draw_std_dev, 2)) / nullif(sum(matches - 1), 0)) as draw_std_dev,
  sqrt(sum((matches - 1) * power(away_std_dev, 2)) / nullif(sum(matches - 1), 0)) as away_std_dev
from gold.bookmaker_deviation
group by grouping sets ((bookmaker_id), (bookmaker_id, season))
