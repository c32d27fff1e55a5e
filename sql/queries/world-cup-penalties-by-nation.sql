-- League goals from open play and from penalties of the World Cup's players, for the ten nations with most goals. Scorers only.
select nation, players, goals, open_play_goals, penalty_goals, open_play_pct
from gold.world_cup_by_nation
order by goals desc, nation
limit 10
