-- Mean league matches of the World Cup's players, by league. Scorers only.
select competition_id, championship, players, avg_matches_played
from gold.world_cup_by_league
order by avg_matches_played desc, players desc, competition_id
