-- A NULL competition or season stands for all of them.
select
  season,
  competition_id,
  sum(matches) as matches,
  100e0 * sum(hits) / sum(matches) as hit_rate_pct,
  sum(matches * weighted_accuracy_pct) / sum(matches) as weighted_accuracy_pct,
  sum(matches * upset_rate_pct) / sum(matches) as upset_rate_pct
from gold.odds_accuracy_by_league
group by cube (season, competition_id)
having count(*) > 0
