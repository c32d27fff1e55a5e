-- League goals by position of the World Cup's players, by league. Scorers only.
select competition_id, championship, players, goals, goalkeeper_goals, defence_goals, midfield_goals, attack_goals
from gold.world_cup_by_league
order by goals desc, competition_id
