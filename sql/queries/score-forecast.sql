-- The chance of each score, up to six goals a side, in a team's next match.
-- Requires: team
with named as (
  select team_id from gold.dim_team_aliases where lower(:team) in (lower(source_team), team_id)
),

next_match as (
  select matches.match_date, home.team as home_team, away.team as away_team, expected_home_goals as home_mean, expected_away_goals as away_mean, rho
  from gold.fact_matches as matches
  inner join gold.fact_match_predictions as forecast on forecast.match_id = matches.match_id
  inner join gold.dim_teams as home on home.team_id = matches.home_team_id
  inner join gold.dim_teams as away on away.team_id = matches.away_team_id
  where status = 'scheduled'
    and matches.match_date >= coalesce(cast(:from as date), current_date)
    and (matches.home_team_id in (select team_id from named) or matches.away_team_id in (select team_id from named))
    and model = coalesce(:model, 'rating-odds')
    and rho is not null
  order by matches.match_date
  limit 1
),

counts as (
  select goals, factorial
  from (values (0, 1), (1, 1), (2, 2), (3, 6), (4, 24), (5, 120), (6, 720)) as factorials (goals, factorial)
)

select
  match_date,
  home_team,
  away_team,
  home.goals as home_score,
  away.goals as away_score,
  exp(-home_mean - away_mean) * power(home_mean, home.goals) / home.factorial * power(away_mean, away.goals) / away.factorial
    * case
      when home.goals = 0 and away.goals = 0 then 1 - rho * home_mean * away_mean
      when home.goals = 0 and away.goals = 1 then 1 + rho * home_mean
      when home.goals = 1 and away.goals = 0 then 1 + rho * away_mean
      when home.goals = 1 and away.goals = 1 then 1 - rho
      else 1
    end as score_probability
from next_match
cross join counts as home
cross join counts as away
order by score_probability desc, home_score, away_score
