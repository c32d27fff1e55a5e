with reported as (
  select competition_id, championship, country, stage from silver.fact_finished_matches
  union
  select competition_id, championship, country, stage from silver.fact_calendar
)

select
  reported.competition_id,
  min(coalesce(listed.championship, reported.championship)) as championship,
  min(coalesce(listed.country, reported.country)) as country,
  coalesce(
    min(listed.competition_type),
    case when bool_or(reported.stage = 'regular') then 'league' else 'cup' end
  ) as competition_type
from reported
left join silver.competitions as listed on listed.competition_id = reported.competition_id
group by reported.competition_id
