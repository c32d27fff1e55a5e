-- How often the favourite won, per league and over all of them.
select
  coalesce(odds.competition_id, 'all') as competition_id,
  coalesce(league.championship, 'All leagues') as championship,
  count(*) as matches,
  count(*) filter (where is_favourite_correct) as hits,
  100e0 * count(*) filter (where is_favourite_correct) / count(*) as hit_rate_pct,
  100 * avg(result_probability) as weighted_accuracy_pct
from gold.fact_match_odds as odds
inner join gold.dim_leagues as league on league.competition_id = odds.competition_id
where result is not null
  and (:competition is null or odds.competition_id = :competition)
  and (:season is null or odds.season = :season)
group by grouping sets ((odds.competition_id, league.championship), ())
having count(*) > 0
order by odds.competition_id is null, hit_rate_pct desc, odds.competition_id
