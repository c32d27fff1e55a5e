description: The totals of the PokeAPI pipeline, in one row, once it has read a whole list.
key: [source]
columns:
  source:
  total_pokemon: integer | Pokémon and forms in the latest list.
  total_extractions: integer | Days on which the whole list was read.
  first_ingestion_at: timestamp | When the first page of any of those lists reached the lake, in UTC.
  last_ingestion_at: timestamp | When the last page of any of those lists reached the lake, in UTC.
