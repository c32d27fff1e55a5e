-- Mean league matches of the World Cup's players, for the ten nations with the highest. Scorers only.
select nation, players, avg_matches_played
from gold.world_cup_by_nation
order by avg_matches_played desc, players desc, nation
limit 10
