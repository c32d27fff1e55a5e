-- A NULL season stands for all of them.
select season, month_number, sum(matches) as matches, 100e0 * sum(hits) / sum(matches) as hit_rate_pct
from gold.odds_accuracy_by_month
group by grouping sets ((month_number), (month_number, season))
