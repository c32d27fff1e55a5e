with sides as (
  select
    match_id,
    epoch_day,
    is_home,
    case when is_home then home_team_id else away_team_id end as team_id,
    case when is_home then home_score else away_score end as goals,
    case when is_home then away_score else home_score end as conceded,
    case when is_home then expected_goals_xg_home else expected_goals_xg_away end as xg
  from gold.forecast_inputs
  cross join (values (true), (false)) as venues (is_home)
),

-- Each team's form just after its nth played match.
form as (
  select
    team_id,
    epoch_day,
    row_number() over (partition by team_id order by epoch_day, match_id) as played,
    avg(xg) over last_five as avg_xg,
    avg(cast(goals as double)) over last_five as avg_goals,
    avg(case when goals > conceded then 1e0 else 0e0 end) over last_five as win_rate
  from sides
  where goals is not null
  window last_five as (partition by team_id order by epoch_day, match_id rows between 4 preceding and current row)
),

-- The frame is a range of days, so that a second match on the same day stays out.
history as (
  select
    match_id,
    is_home,
    team_id,
    epoch_day,
    count(goals) over earlier_days as played,
    -- Before a match that is still to come, the team will also have played its other fixtures.
    case when goals is null then max(epoch_day) over earlier_days end as last_fixture_day
  from sides
  window earlier_days as (partition by team_id order by epoch_day range between unbounded preceding and 1 preceding)
),

features as (
  select
    match_id,
    is_home,
    least(history.played, 5) as matches,
    avg_xg,
    avg_goals,
    win_rate,
    history.epoch_day - coalesce(last_fixture_day, form.epoch_day) as rest_days
  from history
  left join form on form.team_id = history.team_id and form.played = history.played
)

select
  matches.match_id,
  matches.competition_id,
  matches.season,
  match_date,
  home_team_id,
  away_team_id,
  home.matches as home_recent_matches,
  home.avg_xg as home_recent_avg_xg,
  home.avg_goals as home_recent_avg_goals,
  home.win_rate as home_recent_win_rate,
  home.rest_days as home_rest_days,
  home_rating,
  away.matches as away_recent_matches,
  away.avg_xg as away_recent_avg_xg,
  away.avg_goals as away_recent_avg_goals,
  away.win_rate as away_recent_win_rate,
  away.rest_days as away_rest_days,
  away_rating,
  case
    when home_score > away_score then 'Home Win'
    when home_score = away_score then 'Draw'
    when home_score < away_score then 'Away Win'
  end as match_result
from gold.forecast_inputs as matches
inner join gold.forecast_outputs as ratings on ratings.match_id = matches.match_id
inner join features as home on home.match_id = matches.match_id and home.is_home
inner join features as away on away.match_id = matches.match_id and not away.is_home
