-- Records are a report of their own, trusted least: they add a goal for the winner of a shoot-out without saying so.
with results as (
  select
    source_match_id, 2 as source_rank, status,
    competition_id, championship, country, season, stage, round, match_date, match_datetime,
    home_team, away_team, home_team_country, away_team_country,
    home_score, away_score, home_half_time_score, away_half_time_score, home_shootout_score, away_shootout_score,
    raw_file, origin, line, fetched_at
  from bronze.flashscore_matches
  where status in ('finished', 'awarded')
  union all
  select
    source_match_id, 4, 'finished',
    competition_id, championship, country, season, stage, round, match_date, match_datetime,
    home_team, away_team, home_team_country, away_team_country,
    home_score, away_score, null, null, null, null,
    raw_file, origin, line, fetched_at
  from bronze.flashscore_result_records
)

select
  'flashscore' as source,
  source_match_id,
  source_rank,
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
  home_score,
  away_score,
  home_half_time_score,
  away_half_time_score,
  home_shootout_score,
  away_shootout_score,
  raw_file,
  origin,
  line,
  fetched_at
from results
