-- A reply that arrives late can add rows under labels that the newer table no longer has.
with standings as (
  select listed.*, max(games_in_reply) over (partition by competition_id, season) as most_games
  from silver.football_data_org_standings as listed
)

select
  standings.competition_id,
  championship,
  country,
  season,
  stage,
  table_type,
  group_name,
  standings.api_team_id,
  ids.team_id,
  team,
  table_position,
  played_games,
  won,
  drawn,
  lost,
  points,
  goals_for,
  goals_against,
  goal_difference,
  form
from standings
left join silver.football_data_org_team_ids as ids
  on ids.competition_id = standings.competition_id and ids.api_team_id = standings.api_team_id
where games_in_reply = most_games
