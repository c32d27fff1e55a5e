with bets as (
  select
    competition_id,
    outcome,
    case outcome when 'H' then home_probability when 'D' then draw_probability else away_probability end as probability,
    case outcome when 'H' then mean_home_odds when 'D' then mean_draw_odds else mean_away_odds end as price,
    case when outcome = result then 1e0 else 0e0 end as win
  from gold.fact_match_odds
  cross join (values ('H'), ('D'), ('A')) as outcomes (outcome)
  where result is not null
),

-- The nudge keeps a probability that is exactly on an edge out of the hands of its last digit.
banded as (
  select bets.*, cast(floor(probability * 10 + 1e-9) as integer) as tenth
  from bets
)

select
  competition_id,
  outcome,
  '0.' || cast(tenth as varchar) || '-' || cast((tenth + 1) / 10 as varchar) || '.' || cast((tenth + 1) % 10 as varchar)
    as probability_band,
  count(*) as matches,
  avg(probability) as mean_probability,
  avg(win) as observed_probability,
  100 * avg(win * price - 1) as flat_stake_return_pct
from banded
group by competition_id, outcome, tenth
