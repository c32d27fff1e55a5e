select team_id || ' on ' || cast(match_date as varchar) as problem
from gold.fact_team_matches
group by competition_id, season, team_id, match_date
having count(*) > 1
