select
  competition_id,
  season,
  cast(api_match_id as varchar) as source_match_id,
  official_number,
  person_id,
  person,
  nationality,
  replace(lower(official_type), '_', '-') as official_type,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_org_referees
