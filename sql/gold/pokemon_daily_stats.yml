description: A day on which PokeAPI's whole list was read. Every day is kept.
key: [extract_date]
columns:
  extract_date:
  pokemon_count:
  unique_pokemon:
  batch_start_at:
  batch_end_at:
