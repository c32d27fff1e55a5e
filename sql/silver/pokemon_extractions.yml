description: A day on which every page of PokeAPI's list was read. If the list changed that day, its last whole reading.
key: [extract_date]
columns:
  extract_date:
  list_size: integer | How many entries the API said that the list has.
  pokemon_count:
  unique_pokemon:
  batch_start_at:
  batch_end_at:
checks:
  latest_pokemon_list_is_whole:
    severity: warn
    description: The latest day's list has all its entries. Until it does, the list before it stays published.
