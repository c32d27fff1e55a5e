select home_team_id as team_id, home_team as team, count(*) filter (where home_score > away_score) as wins
from gold.dim_matches_complete
group by home_team_id, home_team
having count(*) filter (where home_score > away_score) > 0
