select
  source,
  country,
  source_team,
  team_id,
  candidate_source,
  candidate_team,
  candidate_matches as evidence_matches,
  suggestion
from silver.team_identities
where candidate_team is not null
