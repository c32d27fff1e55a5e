select
  sides.competition_id,
  season,
  sides.team_id,
  teams.team,
  league.championship,
  count(*) as total_games,
  avg(goals_scored) as goals_for_per_game,
  avg(goals_conceded) as goals_against_per_game,
  avg(xg) as xg_for_per_game,
  avg(xg_against) as xg_against_per_game,
  avg(shots) as shots_for_per_game,
  avg(shots_against) as shots_against_per_game,
  avg(shots_on_target) as shots_on_target_for_per_game,
  avg(shots_on_target_against) as shots_on_target_against_per_game,
  avg(big_chances) as big_chances_for_per_game,
  avg(big_chances_against) as big_chances_against_per_game,
  avg(tackles) as tackles_per_game,
  avg(interceptions) as interceptions_per_game,
  100e0 * sum(goals_scored) filter (where shots is not null) / nullif(sum(shots), 0) as shot_conversion_pct,
  100e0 * sum(goalkeeper_saves) filter (where shots_on_target_against is not null)
    / nullif(sum(shots_on_target_against) filter (where goalkeeper_saves is not null), 0) as save_pct,
  count(*) filter (where goals_conceded = 0) as clean_sheets,
  count(*) filter (where goals_scored = 0) as games_without_scoring,
  avg(goals_scored) * sum(count(*)) over (partition by sides.competition_id, season)
    / nullif(sum(sum(goals_scored)) over (partition by sides.competition_id, season), 0) as attack_strength,
  avg(goals_conceded) * sum(count(*)) over (partition by sides.competition_id, season)
    / nullif(sum(sum(goals_conceded)) over (partition by sides.competition_id, season), 0) as defense_strength
from gold.fact_team_matches as sides
inner join gold.dim_teams as teams on teams.team_id = sides.team_id
inner join gold.dim_leagues as league on league.competition_id = sides.competition_id
where stage = 'regular' or league.competition_type <> 'league'
group by sides.competition_id, season, sides.team_id, teams.team, league.championship
