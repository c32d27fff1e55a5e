description: A match of football-data.org, played or not, with the ties whose teams are not decided yet.
key: [competition_id, season, source_match_id]
slice_by: [competition_id, season]
columns:
  source_match_id:
  competition_id:
  championship:
  country:
  season:
  stage:
  round:
  group_name: string | The group, such as GROUP_A.
  match_date:
  match_datetime:
  status: string | scheduled, live, finished, awarded, postponed or cancelled.
  source_status: string | The status as the provider gave it.
  is_undecided: boolean | Whether it is a tie still to be played, of which a team is not known yet.
  home_api_team_id: integer | The provider's id of the home side.
  away_api_team_id: integer | The provider's id of the away side.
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
  reported_result: string | H, D or A, from the winner that the provider names. NULL after a shoot-out.
  referee:
  venue: string | The ground, where the provider gives it.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_matches
  status_is_known:
    severity: warn
    description: The provider's status is one that it documents. A match with any other counts as scheduled.
    must: status <> 'scheduled' or source_status in ('SCHEDULED', 'TIMED')
  finished_match_has_a_score:
    severity: warn
    description: A match that the provider calls over has a score. Until it does, it counts as live.
    must: status <> 'live' or source_status not in ('FINISHED', 'AWARDED')
