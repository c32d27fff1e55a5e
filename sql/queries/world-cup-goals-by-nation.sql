-- League goals by position of the World Cup's players, for the ten nations with most. Scorers only.
select nation, players, goals, goalkeeper_goals, defence_goals, midfield_goals, attack_goals
from gold.world_cup_by_nation
order by goals desc, nation
limit 10
