with matches as (
  select
    source, source_rank, competition_id, season, match_date, home_team, away_team, home_team_country, away_team_country,
    true as is_played
  from silver.fact_finished_matches
  union all
  select
    source, source_rank, competition_id, season, match_date, home_team, away_team, home_team_country, away_team_country,
    false
  from silver.fact_calendar
),

sides as (
  select source, source_rank, competition_id, season, match_date, is_played, home_team as source_team, home_team_country as country
  from matches
  union all
  select source, source_rank, competition_id, season, match_date, is_played, away_team, away_team_country
  from matches
)

select
  source,
  country,
  source_team,
  competition_id,
  season,
  source_rank,
  count(*) filter (where is_played) as finished_matches,
  min(match_date) as first_match_date,
  max(match_date) as last_match_date
from sides
group by source, country, source_team, competition_id, season, source_rank
