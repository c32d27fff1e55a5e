description: A competition, as football-data.org lists it.
key: [api_competition_id]
columns:
  api_competition_id: integer | The provider's id of the competition.
  competition_id:
  competition_code: string | The provider's code, such as PL. Some have none.
  competition: string | The provider's name for it.
  competition_format: string | league, cup, playoffs, super-cup and so on.
  area_id: integer | The area in which it is played.
  area: string | Name of that area.
  plan: string | The cheapest plan that has it, such as TIER_TWO.
  is_free: boolean | Whether the free plan has it.
  season_start_date: date | First day of the current season.
  season_end_date: date | Last day of the current season.
  current_matchday: integer | The round that the current season has reached.
  available_seasons: integer | How many seasons the provider has.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_competitions
