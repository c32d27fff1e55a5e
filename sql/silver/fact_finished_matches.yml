description: A finished or awarded match, as one source reports it.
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
  status: string | finished or awarded.
  home_team:
  away_team:
  home_team_country:
  away_team_country:
  home_score:
  away_score:
  home_half_time_score:
  away_half_time_score:
  home_shootout_score:
  away_shootout_score:
  reported_result: string | H, D or A, where the source states the result besides the goals.
  referee:
  attendance:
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
  score_is_not_negative:
    severity: drop
    description: Both sides have a score of 0 or more.
    must: home_score >= 0 and away_score >= 0
  result_agrees_with_goals:
    severity: warn
    description: The result letter agrees with the goals. Where it does not, the goals win.
    must: >-
      reported_result is null
      or reported_result = case when home_score > away_score then 'H' when home_score < away_score then 'A' else 'D' end
