-- A NULL competition stands for all of them.
select
  competition_id,
  outcome,
  probability_band,
  sum(matches) as matches,
  sum(matches * mean_probability) / sum(matches) as mean_probability,
  sum(matches * observed_probability) / sum(matches) as observed_probability,
  sum(matches * flat_stake_return_pct) / sum(matches) as flat_stake_return_pct
from gold.odds_calibration
group by grouping sets ((outcome, probability_band), (outcome, probability_band, competition_id))
