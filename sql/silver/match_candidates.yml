description: Two reports that could be of one match, whatever they call the teams. They are the evidence of which names are one team.
key: [source, source_match_id, other_source, other_source_match_id]
slice_by: [competition_id, season]
columns:
  source:
  source_match_id:
  other_source: string | The source of the other report.
  other_source_match_id: string | Identifies the other report within its source.
  competition_id:
  season:
  has_same_score: boolean | Both are finished, with one score. If not, one is a fixture and only the days agree.
  home_team:
  home_team_country:
  away_team:
  away_team_country:
  other_home_team: string | Name of the home side in the other report.
  other_home_team_country: string | Its country in the other report.
  other_away_team: string | Name of the away side in the other report.
  other_away_team_country: string | Its country in the other report.
