with shoot_outs as (
  select
    matches.*,
    coalesce(duration = 'PENALTY_SHOOTOUT', false) as has_shootout,
    -- No shoot-out ends level, so one that the provider gives as level is not known.
    duration = 'PENALTY_SHOOTOUT' and penalties_home <> penalties_away as is_shootout_known
  from bronze.football_data_org_matches as matches
),

-- The provider's full time includes shoot-out kicks.
goals as (
  select
    shoot_outs.*,
    case when is_shootout_known then penalties_home end as home_kicks,
    case when is_shootout_known then penalties_away end as away_kicks,
    case
      when not has_shootout then full_time_home
      when regular_time_home is not null then regular_time_home + coalesce(extra_time_home, 0)
      when is_shootout_known then full_time_home - penalties_home
    end as home_goals,
    case
      when not has_shootout then full_time_away
      when regular_time_away is not null then regular_time_away + coalesce(extra_time_away, 0)
      when is_shootout_known then full_time_away - penalties_away
    end as away_goals
  from shoot_outs
),

-- A running score, or that of a cancelled match, is not a result.
results as (
  select
    goals.*,
    coalesce(status in ('FINISHED', 'AWARDED') and home_goals + away_goals is not null, false) as has_result,
    country in ('World', 'Europe', 'South America', 'N/C America', 'Africa', 'Asia', 'Oceania') as is_international
  from goals
),

main_referees as (
  select competition_id, season, api_match_id, min_by(person, official_number) as referee
  from bronze.football_data_org_referees
  where official_type = 'REFEREE' and person is not null
  group by competition_id, season, api_match_id
)

select
  cast(results.api_match_id as varchar) as source_match_id,
  results.competition_id,
  results.championship,
  results.country,
  results.season,
  case
    when stage = 'REGULAR_SEASON' or stage is null then 'regular'
    when stage = 'PLAYOFFS' then 'play-offs'
    else replace(replace(lower(stage), '_', '-'), 'last-', 'round-of-')
  end as stage,
  cast(matchday as varchar) as round,
  group_name,
  match_date,
  match_datetime,
  case
    when has_result then lower(status)
    when status in ('IN_PLAY', 'LIVE', 'PAUSED', 'EXTRA_TIME', 'PENALTY_SHOOTOUT', 'FINISHED', 'AWARDED') then 'live'
    when status in ('POSTPONED', 'SUSPENDED') then 'postponed'
    when status = 'CANCELLED' then 'cancelled'
    else 'scheduled'
  end as status,
  status as source_status,
  not has_result and (home_team is null or away_team is null) as is_undecided,
  home_api_team_id,
  away_api_team_id,
  home_team,
  away_team,
  case
    when not is_international then results.country
    when competition.competition_type = 'national-teams' or home.area = home.team then 'World'
    else coalesce(home.country, results.country)
  end as home_team_country,
  case
    when not is_international then results.country
    when competition.competition_type = 'national-teams' or away.area = away.team then 'World'
    else coalesce(away.country, results.country)
  end as away_team_country,
  case when has_result then home_goals end as home_score,
  case when has_result then away_goals end as away_score,
  case when has_result then half_time_home end as home_half_time_score,
  case when has_result then half_time_away end as away_half_time_score,
  case when has_result then home_kicks end as home_shootout_score,
  case when has_result then away_kicks end as away_shootout_score,
  case when has_result and not has_shootout then
    case winner when 'HOME_TEAM' then 'H' when 'DRAW' then 'D' when 'AWAY_TEAM' then 'A' end
  end as reported_result,
  main_referees.referee,
  results.venue,
  results.raw_file,
  results.origin,
  results.line,
  results.fetched_at
from results
left join silver.competitions as competition on competition.competition_id = results.competition_id
left join bronze.football_data_org_teams as home on home.api_team_id = results.home_api_team_id
left join bronze.football_data_org_teams as away on away.api_team_id = results.away_api_team_id
left join main_referees
  on main_referees.competition_id = results.competition_id
  and main_referees.season = results.season
  and main_referees.api_match_id = results.api_match_id
