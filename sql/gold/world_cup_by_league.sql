select
  competition_id,
  championship,
  world_cup_season,
  league_season,
  count(*) as players,
  avg(matches_played) as avg_matches_played,
  sum(goals) as goals,
  sum(penalty_goals) as penalty_goals,
  sum(goals - penalty_goals) as open_play_goals,
  100e0 * sum(goals - penalty_goals) / nullif(sum(goals), 0) as open_play_pct,
  sum(assists) as assists,
  sum(case position_group when 'goalkeeper' then goals else 0 end) as goalkeeper_goals,
  sum(case position_group when 'defence' then goals else 0 end) as defence_goals,
  sum(case position_group when 'midfield' then goals else 0 end) as midfield_goals,
  sum(case position_group when 'attack' then goals else 0 end) as attack_goals,
  sum(case position_group when 'goalkeeper' then assists else 0 end) as goalkeeper_assists,
  sum(case position_group when 'defence' then assists else 0 end) as defence_assists,
  sum(case position_group when 'midfield' then assists else 0 end) as midfield_assists,
  sum(case position_group when 'attack' then assists else 0 end) as attack_assists
from gold.world_cup_player_leagues
group by competition_id, championship, world_cup_season, league_season
