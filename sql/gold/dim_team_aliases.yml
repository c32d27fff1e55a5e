description: A name that a source uses for a team.
key: [source, country, source_team]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  team_id:
  method: string | What joined the name to another - configuration, fixtures or spelling. own-name if it stands alone.
  evidence_matches: integer | Finished matches that another source reports alike under another name of the team.
