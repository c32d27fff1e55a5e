-- A tie joins the calendar once both its teams are known.
select
  'football-data-org' as source,
  source_match_id,
  1 as source_rank,
  competition_id,
  championship,
  country,
  season,
  stage,
  round,
  match_date,
  match_datetime,
  status,
  home_team,
  away_team,
  home_team_country,
  away_team_country,
  referee,
  raw_file,
  origin,
  line,
  fetched_at
from silver.football_data_org_matches
where status not in ('finished', 'awarded') and not is_undecided
