description: A name that may be another name of a known team. It stays a team of its own until the fixtures or teamAliases settle it.
key: [source, country, source_team]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  team_id:
  candidate_source: string | The source of the name that it most likely shares a team with.
  candidate_team: string | That name.
  evidence_matches: integer | Finished matches that the two names have alike.
  suggestion: string | The entry under teamAliases that would join them. With different in place of same, it ends the doubt the other way.
checks:
  team_names_are_settled:
    severity: warn
    description: Each name is known to be, or not to be, another name of a team. One line under teamAliases settles it.
