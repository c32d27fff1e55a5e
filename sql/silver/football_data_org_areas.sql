select
  area_id,
  area,
  area_code,
  flag_url,
  parent_area_id,
  parent_area,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_org_areas
