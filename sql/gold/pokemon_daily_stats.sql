select extract_date, pokemon_count, unique_pokemon, batch_start_at, batch_end_at
from silver.pokemon_extractions
