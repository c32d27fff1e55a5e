with matches as (
  select sides.*
  from gold.fact_team_matches as sides
  inner join gold.dim_leagues as league on league.competition_id = sides.competition_id
  where sides.stage = 'regular' or league.competition_type <> 'league'
),

totals as (
  select
    competition_id,
    season,
    team_id,
    count(*) as total_games,
    count(*) filter (where is_home) as games_home,
    count(*) filter (where not is_home) as games_away,
    count(*) filter (where result = 'W') as total_wins,
    count(*) filter (where result = 'D') as total_draws,
    count(*) filter (where result = 'L') as total_losses,
    sum(points) as total_points,
    sum(goals_scored) as total_goals_scored,
    sum(goals_conceded) as total_goals_conceded,
    sum(goals_scored - goals_conceded) as goal_difference,
    avg(possession) as avg_possession,
    avg(xg) as avg_xg,
    avg(shots_on_target) as avg_shots_on_target,
    avg(shot_accuracy_pct) as avg_shot_accuracy_pct,
    count(*) filter (where is_home and result = 'W') as wins_home,
    count(*) filter (where not is_home and result = 'W') as wins_away,
    sum(case when is_home then goals_scored else 0 end) as goals_scored_home,
    sum(case when is_home then 0 else goals_scored end) as goals_scored_away,
    avg(xg) filter (where is_home) as avg_xg_home,
    avg(xg) filter (where not is_home) as avg_xg_away
  from matches
  group by competition_id, season, team_id
),

adjustments as (
  select competition_id, season, team_id, sum(points) as points_adjustment
  from (
    select distinct adjustment.adjustment_id, adjustment.competition_id, adjustment.season, adjustment.points, link.team_id
    from silver.points_adjustments as adjustment
    inner join silver.team_links as link on lower(adjustment.team) in (lower(link.source_team), link.team_id)
  ) as resolved
  group by competition_id, season, team_id
),

standings as (
  select
    totals.*,
    coalesce(adjustments.points_adjustment, 0) as points_adjustment,
    totals.total_points + coalesce(adjustments.points_adjustment, 0) as adjusted_points,
    competition.tie_break,
    -- What comes between points and the matches of the tied teams against each other.
    case competition.tie_break
      when 'head-to-head' then 0
      when 'wins' then totals.total_wins
      else totals.goal_difference
    end as first_tie_break
  from totals
  left join adjustments
    on adjustments.competition_id = totals.competition_id
    and adjustments.season = totals.season
    and adjustments.team_id = totals.team_id
  left join silver.competitions as competition on competition.competition_id = totals.competition_id
),

tied_teams as (
  select
    competition_id,
    season,
    team_id,
    adjusted_points,
    first_tie_break,
    count(*) over (partition by competition_id, season, adjusted_points, first_tie_break) as team_count
  from standings
  where tie_break in ('head-to-head', 'goal-difference-then-head-to-head')
),

mini_leagues as (
  select
    team.competition_id,
    team.season,
    team.team_id,
    sum(matches.points) as points,
    sum(matches.goals_scored - matches.goals_conceded) as goal_difference,
    sum(matches.goals_scored) as goals,
    sum(case when matches.is_home then 0 else matches.goals_scored end) as away_goals,
    -- They count only once the tied teams have all met home and away.
    sum(count(*)) over (partition by team.competition_id, team.season, team.adjusted_points, team.first_tie_break)
      >= 2 * team.team_count * (team.team_count - 1) as is_complete
  from tied_teams as team
  inner join matches
    on matches.competition_id = team.competition_id and matches.season = team.season and matches.team_id = team.team_id
  inner join tied_teams as rival
    on rival.competition_id = team.competition_id
    and rival.season = team.season
    and rival.team_id = matches.opponent_id
    and rival.adjusted_points = team.adjusted_points
    and rival.first_tie_break = team.first_tie_break
  where team.team_count > 1
  group by team.competition_id, team.season, team.team_id, team.adjusted_points, team.first_tie_break, team.team_count
)

select
  standings.competition_id,
  standings.season,
  standings.team_id,
  teams.team,
  league.championship,
  league.country,
  total_games,
  games_home,
  games_away,
  total_wins,
  total_draws,
  total_losses,
  total_points,
  points_adjustment,
  case when league.competition_type = 'league' then
    row_number() over (
      partition by standings.competition_id, standings.season
      order by
        adjusted_points desc,
        first_tie_break desc,
        mini.points desc,
        mini.goal_difference desc,
        standings.goal_difference desc,
        case when tie_break = 'goal-difference-then-head-to-head' then mini.goals end desc,
        case when tie_break = 'goal-difference-then-head-to-head' then mini.away_goals end desc,
        total_goals_scored desc,
        total_wins desc,
        teams.team
    )
  end as table_position,
  total_goals_scored,
  total_goals_conceded,
  standings.goal_difference,
  avg_possession,
  avg_xg,
  avg_shots_on_target,
  avg_shot_accuracy_pct,
  wins_home,
  wins_away,
  goals_scored_home,
  goals_scored_away,
  avg_xg_home,
  avg_xg_away
from standings
inner join gold.dim_teams as teams on teams.team_id = standings.team_id
inner join gold.dim_leagues as league on league.competition_id = standings.competition_id
left join mini_leagues as mini
  on mini.competition_id = standings.competition_id
  and mini.season = standings.season
  and mini.team_id = standings.team_id
  and mini.is_complete
