description: A country or region, as football-data.org lists it.
key: [area_id]
columns:
  area_id: integer | The provider's id of the area.
  area: string | English name of the area.
  area_code: string | Three-letter code.
  flag_url: string | Address of a picture of the flag.
  parent_area_id: integer | The area that it is part of. NULL for the world.
  parent_area: string | Name of that area.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_areas
