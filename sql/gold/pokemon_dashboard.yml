description: A Pokémon or form in the latest whole list of PokeAPI. Types and statistics need the setting "details".
key: [pokemon_id]
columns:
  pokemon_id: integer | Its id in PokeAPI. Alternative forms count from 10001.
  pokemon_name: string | Its name in PokeAPI, such as charizard-mega-x.
  species_name: string | Name of its species. NULL for an alternative form without details.
  generation: integer | The generation in which its species appeared. NULL where the species is not known.
  is_default_form: boolean | Whether it is the usual form of its species.
  extract_date:
  updated_at: timestamp | When its list entry or its details last reached the lake, in UTC.
  primary_type: string | Its first type, such as fire.
  secondary_type: string | Its second type, if it has two.
  hp: integer | Base hit points.
  attack: integer | Base strength of its physical moves.
  defense: integer | Base resistance to physical moves.
  special_attack: integer | Base strength of its special moves.
  special_defense: integer | Base resistance to special moves.
  speed: integer | Base speed, which decides who moves first.
  base_stat_total: integer | Sum of the six base statistics.
  base_experience: integer | Experience gained by defeating it.
  height_m: double | Height in metres.
  weight_kg: double | Weight in kilograms.
