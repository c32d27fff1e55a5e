description: How well the bookmakers foresaw one season of one competition.
key: [competition_id, season]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  championship:
  matches: integer | Played matches with odds.
  hits:
  hit_rate_pct:
  weighted_accuracy_pct:
  upset_rate_pct: double | Share of the matches in which the favourite side lost.
  home_win_pct: double | Share of the matches that the home side won.
  draw_pct: double | Share of the matches that were drawn.
  away_win_pct: double | Share of the matches that the away side won.
