description: A name that a source uses, and the team that it stands for.
key: [source, country, source_team]
computed_from: [silver.team_names]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  team_id:
  team:
  team_country: string | Country of the team, by the source that knows it best.
  method: string | Why the name belongs to the team - own-name, configuration, fixtures or spelling.
  evidence_matches: integer | Matches that another source reports alike under another name of the team.
  seniority: integer | Order in which team ids were first published. When two teams prove to be one, the lower stays.
