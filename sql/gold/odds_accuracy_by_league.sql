select
  odds.competition_id,
  season,
  league.championship,
  count(*) as matches,
  count(*) filter (where is_favourite_correct) as hits,
  100e0 * count(*) filter (where is_favourite_correct) / count(*) as hit_rate_pct,
  100 * avg(result_probability) as weighted_accuracy_pct,
  100e0 * count(*) filter (where favourite || result in ('HA', 'AH')) / count(*) as upset_rate_pct,
  100e0 * count(*) filter (where result = 'H') / count(*) as home_win_pct,
  100e0 * count(*) filter (where result = 'D') / count(*) as draw_pct,
  100e0 * count(*) filter (where result = 'A') / count(*) as away_win_pct
from gold.fact_match_odds as odds
inner join gold.dim_leagues as league on league.competition_id = odds.competition_id
where result is not null
group by odds.competition_id, season, league.championship
