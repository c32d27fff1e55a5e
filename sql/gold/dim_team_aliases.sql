select source, country, source_team, team_id, method, evidence_matches
from silver.team_identities
