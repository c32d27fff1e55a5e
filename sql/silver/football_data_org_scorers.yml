description: A player who has scored for a team in a season, as football-data.org counts it.
key: [competition_id, season, player_id, api_team_id]
slice_by: [competition_id, season]
columns:
  competition_id:
  championship:
  season:
  player_id:
  player:
  birth_date:
  nationality:
  position:
  position_group:
  api_team_id:
  team:
  matches_played:
  goals: integer | Goals, with those from penalties.
  penalty_goals:
  assists:
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_scorers
