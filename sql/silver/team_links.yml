description: A name that a source uses, and its team. Without the counts of evidence, it changes only when an identity does.
key: [source, country, source_team]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  team_id:
