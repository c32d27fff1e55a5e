select
  'pokeapi' as source,
  max_by(pokemon_count, extract_date) as total_pokemon,
  count(*) as total_extractions,
  min(batch_start_at) as first_ingestion_at,
  max(batch_end_at) as last_ingestion_at
from silver.pokemon_extractions
having count(*) > 0
