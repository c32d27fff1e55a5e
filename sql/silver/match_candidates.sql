with shared_seasons as (
  select competition_id, season
  from silver.team_names
  group by competition_id, season
  having min(source_rank) < max(source_rank) or min(source) < max(source)
),

fixtures as (
  select
    calendar.*,
    row_number() over (partition by source, source_rank, competition_id, season order by match_date, source_match_id) as place
  from silver.fact_calendar as calendar
  where status = 'scheduled'
),

reports as (
  select
    source, source_rank, source_match_id, competition_id, season, match_date,
    home_team, home_team_country, away_team, away_team_country, home_score, away_score
  from silver.fact_finished_matches
  union all
  -- A fixture could be any match of its weekend, so the next few rounds say as much as a whole season would.
  select
    source, source_rank, source_match_id, competition_id, season, match_date,
    home_team, home_team_country, away_team, away_team_country, null, null
  from fixtures
  where place <= 30
),

comparable as (
  select reports.*
  from reports
  inner join shared_seasons
    on shared_seasons.competition_id = reports.competition_id and shared_seasons.season = reports.season
)

select
  report.source,
  report.source_match_id,
  other.source as other_source,
  other.source_match_id as other_source_match_id,
  report.competition_id,
  report.season,
  report.home_score is not null and other.home_score is not null as has_same_score,
  report.home_team,
  report.home_team_country,
  report.away_team,
  report.away_team_country,
  other.home_team as other_home_team,
  other.home_team_country as other_home_team_country,
  other.away_team as other_away_team,
  other.away_team_country as other_away_team_country
from comparable as report
inner join comparable as other on other.competition_id = report.competition_id and other.season = report.season
where (report.source_rank < other.source_rank or (report.source_rank = other.source_rank and report.source < other.source))
  and date_diff('day', report.match_date, other.match_date) between -1 and 1
  and coalesce(report.home_score = other.home_score and report.away_score = other.away_score, true)
