with applied as (
  select adjustment.adjustment_id
  from silver.points_adjustments as adjustment
  inner join silver.team_links as link on lower(adjustment.team) in (lower(link.source_team), link.team_id)
  inner join gold.fact_team_performance as standing
    on standing.competition_id = adjustment.competition_id
    and standing.season = adjustment.season
    and standing.team_id = link.team_id
),

known_competitions as (
  select competition_id from silver.competitions
  union
  select competition_id from gold.dim_leagues
)

select concat_ws(' ', team, 'in', competition_id, season) as problem
from silver.points_adjustments
where adjustment_id not in (select adjustment_id from applied)
  and (
    -- An entry for a season that the lake does not have yet simply waits.
    competition_id || ' ' || season in (select competition_id || ' ' || season from gold.fact_team_performance)
    or competition_id not in (select competition_id from known_competitions)
  )
