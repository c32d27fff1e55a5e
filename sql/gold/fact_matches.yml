description: A real match, played or not, once however many sources report it.
key: [match_id]
slice_by: [competition_id, season]
columns:
  match_id:
  competition_id:
  season:
  stage:
  round:
  match_date:
  match_datetime:
  status: string | scheduled, live, finished, awarded, postponed or cancelled.
  home_team_id:
  away_team_id:
  home_score:
  away_score:
  home_half_time_score:
  away_half_time_score:
  home_shootout_score:
  away_shootout_score:
  sources: string | Names of the sources that report it, sorted and joined by commas.
  source_count: integer | How many sources report it.
checks:
  sides_differ:
    severity: drop
    description: The two sides are different teams. If they are not, a teamAliases entry joins two opponents.
    must: home_team_id <> away_team_id
