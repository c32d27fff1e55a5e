-- Only what tells the meetings apart goes through the windows below. The rest is joined back at the end.
with reports as (
  select
    source, source_match_id, source_rank, competition_id, season, stage, round, match_date, match_datetime, status,
    home_team, away_team, home_team_country, away_team_country,
    home_score, away_score, home_half_time_score, away_half_time_score, home_shootout_score, away_shootout_score,
    raw_file, origin, line, fetched_at, true as is_played
  from silver.fact_finished_matches
  union all
  select
    source, source_match_id, source_rank, competition_id, season, stage, round, match_date, match_datetime, status,
    home_team, away_team, home_team_country, away_team_country,
    null, null, null, null, null, null,
    raw_file, origin, line, fetched_at, false
  from silver.fact_calendar
),

with_teams as (
  select reports.*, home.team_id as home_team_id, away.team_id as away_team_id
  from reports
  inner join silver.team_links as home
    on home.source = reports.source and home.country = reports.home_team_country and home.source_team = reports.home_team
  inner join silver.team_links as away
    on away.source = reports.source and away.country = reports.away_team_country and away.source_team = reports.away_team
),

identified as (
  select
    report.source,
    report.source_match_id,
    report.source_rank,
    report.match_date,
    report.is_played,
    substr(
      lower(to_hex(md5(to_utf8(concat_ws('|', report.competition_id, report.season, report.home_team_id, report.away_team_id))))),
      1,
      16
    ) as pairing,
    report.stage = 'regular' and coalesce(competition.is_double_round_robin, false) as is_round_robin,
    published.match_id as published_id,
    coalesce(published.first_seen_at, report.fetched_at) as first_seen_at
  from with_teams as report
  left join silver.competitions as competition on competition.competition_id = report.competition_id
  left join silver.match_links as published
    on published.source = report.source and published.source_match_id = report.source_match_id
),

-- Athena works a named step out anew for each use, so these steps are windows and not joins of a step to itself.
paired as (
  select
    identified.*,
    count(case when is_played then 1 end) over (partition by pairing, is_round_robin, source_rank) as results_in_source,
    -- A fixture is the pairing's next result: it may be brought forward by a few days, or put off for months.
    min(case when is_played then match_date end) over (
      partition by pairing
      order by date_diff('day', date '1970-01-01', match_date) - case when is_played then 0 else 3 end desc
    ) as next_result_date
  from identified
),

-- In a double round robin a pairing meets once, whatever dates the sources give, unless one of them says twice.
dated as (
  select
    paired.*,
    case
      when is_round_robin and max(results_in_source) over same_pairing <= 1 and count(*) over same_pairing > 1
        then coalesce(min(case when is_played then match_date end) over same_pairing, max(match_date) over same_pairing)
      else coalesce(next_result_date, match_date)
    end as meeting_date
  from paired
  window same_pairing as (partition by pairing, is_round_robin)
),

spaced as (
  select
    dated.*,
    date_diff('day', lag(meeting_date) over (partition by pairing order by meeting_date), meeting_date) as days_since
  from dated
),

-- Reports within a day of each other are of one meeting, since sources keep different clocks.
grouped as (
  select
    spaced.*,
    pairing || '|' || cast(
      count(case when coalesce(days_since, 2) > 1 then 1 end) over (partition by pairing order by meeting_date) as varchar
    ) as meeting
  from spaced
),

-- A meeting keeps the oldest id that any of its reports had. An id whose reports have parted follows the oldest.
claims as (
  select published_id, min_by(meeting, (first_seen_at, source_rank, meeting)) as meeting, min(first_seen_at) as first_seen_at
  from grouped
  where published_id is not null
  group by published_id
),

kept_ids as (
  select meeting, min_by(published_id, (first_seen_at, published_id)) as match_id
  from claims
  group by meeting
),

-- A new id follows from the pairing and its count of meetings, so that a corrected date keeps it.
new_ids as (
  select
    meeting,
    substr(lower(to_hex(md5(to_utf8(meeting)))), 1, 16) as match_id,
    meeting || '|' || cast(min(meeting_date) as varchar) as dated_meeting
  from grouped
  group by meeting
),

ids as (
  select
    new_ids.meeting,
    case
      when kept_ids.match_id is not null then kept_ids.match_id
      when taken.match_id is null then new_ids.match_id
      else substr(lower(to_hex(md5(to_utf8(new_ids.dated_meeting)))), 1, 16)
    end as match_id
  from new_ids
  left join kept_ids on kept_ids.meeting = new_ids.meeting
  left join kept_ids as taken on taken.match_id = new_ids.match_id
),

linked as (
  select
    source,
    source_match_id,
    ids.match_id,
    first_seen_at,
    row_number() over (
      partition by ids.match_id order by is_played desc, source_rank, match_date desc, source, source_match_id
    ) as precedence
  from grouped
  inner join ids on ids.meeting = grouped.meeting
)

select
  report.source,
  report.source_match_id,
  match_id,
  precedence,
  competition_id,
  season,
  stage,
  round,
  match_date,
  match_datetime,
  status,
  is_played,
  home_team_id,
  away_team_id,
  home_score,
  away_score,
  home_half_time_score,
  away_half_time_score,
  home_shootout_score,
  away_shootout_score,
  raw_file,
  origin,
  line,
  first_seen_at
from with_teams as report
inner join linked on linked.source = report.source and linked.source_match_id = report.source_match_id
