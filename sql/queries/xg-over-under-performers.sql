-- Teams with ten or more matches, by mean goals minus xG, with their conversion.
select
  competition_id,
  season,
  team,
  count(*) as matches,
  avg(goals_scored) as goals_per_game,
  avg(xg) as xg_per_game,
  avg(goals_scored - xg) as avg_xg_diff,
  100e0 * sum(goals_scored) / nullif(sum(xg), 0) as conversion_pct
from gold.fact_team_matches as sides
inner join gold.dim_teams as teams on teams.team_id = sides.team_id
where xg is not null
  and (:competition is null or competition_id = :competition)
  and (:season is null or season = :season)
group by competition_id, season, sides.team_id, team
having count(*) >= 10
order by round(avg(goals_scored - xg), 9) desc, team, competition_id, season
