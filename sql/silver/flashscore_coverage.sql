-- Those that gold uses, but for cards: the site has no row for them when none was shown.
with watched (statistic) as (
  values
    ('expected_goals_xg'), ('expected_assists_xa'), ('possession'), ('total_shots'), ('shots_on_target'),
    ('blocked_shots'), ('big_chances'), ('goalkeeper_saves'), ('tackles'), ('interceptions'),
    ('fouls_committed'), ('corners'), ('offsides'), ('total_passes')
),

sightings as (
  select
    report.competition_id,
    watched.statistic,
    result.match_date,
    case watched.statistic
      when 'expected_goals_xg' then report.expected_goals_xg_home is not null
      when 'expected_assists_xa' then report.expected_assists_xa_home is not null
      when 'possession' then report.possession_home is not null
      when 'total_shots' then report.total_shots_home is not null
      when 'shots_on_target' then report.shots_on_target_home is not null
      when 'blocked_shots' then report.blocked_shots_home is not null
      when 'big_chances' then report.big_chances_home is not null
      when 'goalkeeper_saves' then report.goalkeeper_saves_home is not null
      when 'tackles' then report.tackles_home is not null
      when 'interceptions' then report.interceptions_home is not null
      when 'fouls_committed' then report.fouls_committed_home is not null
      when 'corners' then report.corners_home is not null
      when 'offsides' then report.offsides_home is not null
      when 'total_passes' then report.total_passes_home is not null
    end as is_present
  from silver.fact_statistics as report
  inner join silver.fact_finished_matches as result
    on result.source = report.source and result.source_match_id = report.source_match_id
  cross join watched
  where report.source = 'flashscore'
),

dated as (
  select
    competition_id, statistic, match_date, is_present,
    max(case when is_present then match_date end) over (partition by competition_id, statistic) as last_seen_date
  from sightings
)

select
  competition_id,
  statistic,
  last_seen_date,
  count(*) filter (where is_present) as matches_with,
  count(*) filter (where not is_present and coalesce(match_date < last_seen_date, true)) as earlier_matches_without,
  count(*) filter (where not is_present and match_date >= last_seen_date) as latest_matches_without
from dated
group by competition_id, statistic, last_seen_date
