select distinct team_id, team, team_country as country
from silver.team_identities
