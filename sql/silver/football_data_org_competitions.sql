select
  api_competition_id,
  competition_id,
  competition_code,
  competition,
  replace(lower(competition_type), '_', '-') as competition_format,
  area_id,
  area,
  plan,
  plan = 'TIER_ONE' as is_free,
  season_start_date,
  season_end_date,
  current_matchday,
  available_seasons,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_org_competitions
