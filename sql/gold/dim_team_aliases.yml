description: A name that a source uses for a team.
key: [source, country, source_team]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  team_id:
  method: string | Why the name belongs to the team - own-name, configuration, fixtures or spelling.
  evidence_matches: integer | Matches that another source reports alike under another name of the team.
