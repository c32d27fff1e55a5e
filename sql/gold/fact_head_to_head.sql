with records as (
  select
    team_id,
    opponent_id,
    count(*) as total_matches,
    count(*) filter (where result = 'W') as wins,
    count(*) filter (where result = 'D') as draws,
    count(*) filter (where result = 'L') as losses,
    sum(goals_scored) as goals_scored,
    sum(goals_conceded) as goals_conceded,
    avg(goals_scored + goals_conceded) as avg_goals,
    avg(xg + xg_against) as avg_xg,
    max(goals_scored + goals_conceded) as highest_total_goals,
    max(match_date) as last_match_date
  from gold.fact_team_matches
  group by team_id, opponent_id
)

select
  records.team_id,
  opponent_id,
  teams.team,
  opponents.team as opponent,
  total_matches,
  wins,
  draws,
  losses,
  goals_scored,
  goals_conceded,
  avg_goals,
  avg_xg,
  highest_total_goals,
  last_match_date
from records
inner join gold.dim_teams as teams on teams.team_id = records.team_id
inner join gold.dim_teams as opponents on opponents.team_id = records.opponent_id
