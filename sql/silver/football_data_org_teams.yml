description: A club or national team, as football-data.org last described it.
key: [api_team_id]
columns:
  api_team_id:
  team:
  short_name: string | Short name.
  tla: string | Three-letter abbreviation, which is neither unique nor stable.
  area_id: integer | The area that the team is from.
  area: string | Name of that area.
  country: string | The area, named as the competitions name their countries.
  founded_year: integer | The year in which it was founded.
  colours: string | Club colours.
  venue: string | Home ground.
  website: string | Address of its website.
  crest_url: string | Address of a picture of the crest.
  coach_id: integer | The provider's person id of the coach.
  coach: string | Name of the coach.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_teams
