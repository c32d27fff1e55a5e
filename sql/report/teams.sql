select team_id, team, country
from gold.dim_teams
