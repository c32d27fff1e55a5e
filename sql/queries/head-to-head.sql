-- Two teams' record, mean goals and xG and highest score, split by who was at home.
-- Requires: team, opponent
select
  home_team,
  away_team,
  count(*) as matches,
  count(*) filter (where match_result = 'Home Win') as home_wins,
  count(*) filter (where match_result = 'Draw') as draws,
  count(*) filter (where match_result = 'Away Win') as away_wins,
  avg(home_score) as avg_home_goals,
  avg(away_score) as avg_away_goals,
  avg(total_goals) as avg_goals,
  avg(total_xg) as avg_xg,
  max(total_goals) as highest_total_goals,
  max(matches.match_date) as last_match_date
from gold.dim_matches_complete as matches
inner join gold.fact_team_matches as sides on sides.match_id = matches.match_id
where team_id in (select team_id from gold.dim_team_aliases where lower(:team) in (lower(source_team), team_id))
  and opponent_id in (select team_id from gold.dim_team_aliases where lower(:opponent) in (lower(source_team), team_id))
  and (:competition is null or matches.competition_id = :competition)
  and (:season is null or matches.season = :season)
group by home_team_id, away_team_id, home_team, away_team, is_home
order by is_home desc, home_team_id, away_team_id
