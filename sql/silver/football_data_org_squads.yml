description: A player in the squad of a team, as football-data.org lists it.
key: [listing, api_team_id, player_id]
columns:
  listing: string | The competition and season, or "current" for a reply about one team, which names neither.
  competition_id:
  season:
  api_team_id:
  team:
  player_id:
  player:
  birth_date:
  nationality:
  position:
  position_group:
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_squads
