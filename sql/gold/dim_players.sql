with mentions as (
  select player_id, player, birth_date, nationality, position, competition_id, season, team, 3 as weight
  from silver.football_data_org_squads
  union all
  select player_id, player, birth_date, nationality, position, competition_id, season, team, 2
  from silver.football_data_org_scorers
  union all
  select person_id, person, birth_date, nationality, position, null, null, team, 1
  from silver.football_data_org_persons
  where position_group is not null
),

-- The latest season speaks first, and within it a squad.
ranked as (
  select
    mentions.*,
    coalesce(competition.competition_type = 'national-teams', false) as is_national,
    row_number() over (
      partition by player_id
      order by season desc, weight desc, mentions.competition_id, team
    ) as precedence
  from mentions
  left join silver.competitions as competition on competition.competition_id = mentions.competition_id
),

players as (
  select
    player_id,
    min_by(player, precedence) filter (where player is not null) as player,
    min_by(birth_date, precedence) filter (where birth_date is not null) as birth_date,
    min_by(nationality, precedence) filter (where nationality is not null) as nationality,
    min_by(position, precedence) filter (where position is not null) as position,
    min_by(team, precedence) filter (where team is not null and not is_national) as club,
    min_by(team, precedence) filter (where team is not null and is_national) as nation
  from ranked
  group by player_id
)

select player_id, player, birth_date, nationality, players.position, positions.position_group, club, nation
from players
left join silver.position_groups as positions on positions.position = players.position
