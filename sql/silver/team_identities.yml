description: A name that a source uses, the team that it stands for, and on what grounds.
key: [source, country, source_team]
computed_from: [silver.team_names, silver.match_candidates]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  team_id:
  team:
  team_country: string | Country of the team, by the name that knows it best.
  method: string | What joined the name to another - configuration, fixtures or spelling. own-name if it stands alone.
  evidence_matches: integer | Finished matches that another source reports alike under another name of the team.
  seniority: integer | Order in which team ids were first published. When two teams prove to be one, the lower stays.
  candidate_source: string | For a doubtful name, the source of the name that it most likely shares a team with.
  candidate_team: string | That name.
  candidate_matches: integer | Finished matches that the two names have alike.
  suggestion: string | The entry under teamAliases that would join them.
