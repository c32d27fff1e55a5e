-- Each team's last five matches: results (oldest first), goals and xG.
with numbered as (
  select sides.*, row_number() over (partition by team_id order by match_date desc, match_id) as recency
  from gold.fact_team_matches as sides
  where (:competition is null or competition_id = :competition)
    and (:season is null or season = :season)
    and (:team is null or team_id in (select team_id from gold.dim_team_aliases where lower(:team) in (lower(source_team), team_id)))
)

select
  team,
  count(*) as matches,
  array_join(array_agg(result order by recency desc), '') as form,
  sum(points) as points,
  sum(goals_scored) as goals_scored,
  sum(goals_conceded) as goals_conceded,
  avg(xg) as avg_xg,
  avg(xg_against) as avg_xg_against,
  max(match_date) as last_match_date
from numbered
inner join gold.dim_teams as teams on teams.team_id = numbered.team_id
where recency <= 5
group by numbered.team_id, team
order by sum(numbered.points) desc, team, numbered.team_id
