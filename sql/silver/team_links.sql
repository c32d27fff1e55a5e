select source, country, source_team, team_id
from silver.team_identities
