select
  season,
  month(match_date) as month_number,
  count(*) as matches,
  count(*) filter (where is_favourite_correct) as hits,
  100e0 * count(*) filter (where is_favourite_correct) / count(*) as hit_rate_pct,
  100 * avg(result_probability) as weighted_accuracy_pct
from gold.fact_match_odds
where result is not null
group by season, month(match_date)
