with leagues as (
  select
    figures.*,
    row_number() over (partition by player_id order by matches_played desc, competition_id) as league_number
  from gold.world_cup_player_leagues as figures
),

totals as (
  select
    player_id,
    sum(matches_played) as matches_played,
    sum(goals) as goals,
    sum(penalty_goals) as penalty_goals,
    sum(assists) as assists
  from leagues
  group by player_id
)

select
  totals.player_id,
  player,
  nation,
  world_cup_season,
  league_season,
  competition_id,
  championship,
  club,
  position_group,
  totals.matches_played,
  totals.goals,
  totals.penalty_goals,
  totals.goals - totals.penalty_goals as open_play_goals,
  totals.assists
from totals
inner join leagues on leagues.player_id = totals.player_id and leagues.league_number = 1
