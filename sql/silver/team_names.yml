description: A name that a source uses for a team in one season of one competition.
key: [source, country, source_team, competition_id, season, source_rank]
slice_by: [competition_id, season]
columns:
  source:
  country: string | Country of the team as the source gives it, or else the region of the competition.
  source_team:
  competition_id:
  season:
  source_rank:
  finished_matches: integer | How many finished matches the source has under this name.
  first_match_date: date | Day of its first match under this name, played or not.
  last_match_date: date | Day of the last.
