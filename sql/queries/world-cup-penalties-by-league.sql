-- League goals from open play and from penalties of the World Cup's players, by league. Scorers only.
select competition_id, championship, players, goals, open_play_goals, penalty_goals, open_play_pct
from gold.world_cup_by_league
order by goals desc, competition_id
