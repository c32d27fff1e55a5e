-- The same figures twice: by the squad that called the players up, and by the league in which they played.
select
  'nation' as grouped_by, nation as name, world_cup_season, league_season, players, avg_matches_played,
  goals, penalty_goals, open_play_pct, assists, defence_goals, midfield_goals, attack_goals
from gold.world_cup_by_nation

union all

select
  'league' as grouped_by, championship as name, world_cup_season, league_season, players, avg_matches_played,
  goals, penalty_goals, open_play_pct, assists, defence_goals, midfield_goals, attack_goals
from gold.world_cup_by_league
