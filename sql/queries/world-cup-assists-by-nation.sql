-- League assists by position of the World Cup's players, for the ten nations with most. Scorers only.
select nation, players, assists, goalkeeper_assists, defence_assists, midfield_assists, attack_assists
from gold.world_cup_by_nation
order by assists desc, nation
limit 10
