-- League assists by position of the World Cup's players, by league. Scorers only.
select competition_id, championship, players, assists, goalkeeper_assists, defence_assists, midfield_assists, attack_assists
from gold.world_cup_by_league
order by assists desc, competition_id
