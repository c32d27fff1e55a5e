-- Teams with ten or more matches, by shot accuracy, with goals and xG per game and goals over xG.
select
  competition_id,
  season,
  team,
  count(*) as matches,
  avg(shot_accuracy_pct) as shot_accuracy_pct,
  avg(goals_scored) as goals_per_game,
  avg(xg) as xg_per_game,
  sum(goals_scored) filter (where xg is not null) / nullif(sum(xg), 0) as goals_over_xg
from gold.fact_team_matches as sides
inner join gold.dim_teams as teams on teams.team_id = sides.team_id
where (:competition is null or competition_id = :competition)
  and (:season is null or season = :season)
group by competition_id, season, sides.team_id, team
having count(*) >= 10 and count(shot_accuracy_pct) > 0
order by round(avg(sides.shot_accuracy_pct), 9) desc, team, competition_id, season
