with squads as (
  select player_id, team, position_group, season, max(season) over () as latest_season
  from silver.football_data_org_squads
  where competition_id = 'world-cup'
),

-- By person id. A player's nationality is not always the team that he plays for, nor spelt like it.
called_up as (
  select
    player_id,
    min(team) as nation,
    min(position_group) as position_group,
    season as world_cup_season,
    cast(cast(season as integer) - 1 as varchar) || '/' || season as league_season
  from squads
  where season = latest_season
  group by player_id, season
)

select
  called_up.player_id,
  min(scorer.player) as player,
  called_up.nation,
  called_up.world_cup_season,
  called_up.league_season,
  scorer.competition_id,
  scorer.championship,
  max_by(scorer.team, (coalesce(scorer.matches_played, 0), scorer.api_team_id)) as club,
  min(coalesce(scorer.position_group, called_up.position_group)) as position_group,
  sum(scorer.matches_played) as matches_played,
  sum(scorer.goals) as goals,
  sum(scorer.penalty_goals) as penalty_goals,
  sum(scorer.assists) as assists
from called_up
inner join gold.fact_scorers as scorer
  on scorer.player_id = called_up.player_id and scorer.season = called_up.league_season
where scorer.competition_id in (
  'england-premier-league', 'spain-la-liga', 'italy-serie-a', 'germany-bundesliga', 'france-ligue-1',
  'netherlands-eredivisie', 'portugal-primeira-liga'
)
group by
  called_up.player_id, called_up.nation, called_up.world_cup_season, called_up.league_season,
  scorer.competition_id, scorer.championship
