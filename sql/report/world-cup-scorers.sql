select player, nation, club, goals, assists
from gold.world_cup_players
order by goals desc, assists desc, player_id
limit 10
