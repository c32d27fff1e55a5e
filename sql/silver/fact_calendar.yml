description: A match that has not been played to its end, as one source reports it.
key: [source, source_match_id]
slice_by: [competition_id, season]
columns:
  source:
  source_match_id:
  source_rank:
  competition_id:
  championship:
  country:
  season:
  stage:
  round:
  match_date:
  match_datetime:
  status: string | scheduled, live, postponed or cancelled.
  home_team:
  away_team:
  home_team_country:
  away_team_country:
  referee:
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_teams_and_date:
    severity: drop
    description: A match has both teams and a date.
    must: home_team <> '' and away_team <> '' and match_date is not null
  teams_differ:
    severity: drop
    description: A team does not play itself.
    must: >-
      home_team is null or away_team is null
      or home_team <> away_team or home_team_country <> away_team_country
  fixture_is_not_long_past:
    severity: warn
    description: A match that is still scheduled is at most 14 days old.
    must: status not in ('scheduled', 'live') or date_diff('day', match_date, cast(:today as date)) <= 14
