-- A season's matches, teams and goals, and mean goals, xG and home possession.
select
  competition_id,
  season,
  count(*) / 2 as matches,
  count(distinct team_id) as teams,
  sum(goals_scored) as goals,
  avg(goals_scored + goals_conceded) as avg_goals,
  avg(xg + xg_against) as avg_xg,
  avg(possession) filter (where is_home) as avg_home_possession
from gold.fact_team_matches
where (:competition is null or competition_id = :competition)
  and (:season is null or season = :season)
group by competition_id, season
order by competition_id, season
