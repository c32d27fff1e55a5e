with latest_extraction as (
  select extract_date, list_size
  from silver.pokemon_extractions
  order by extract_date desc
  limit 1
),

-- A species' usual form has the species' own id. Other forms count from 10001.
listed as (
  select
    entries.pokemon_id,
    entries.name,
    entries.extract_date,
    entries.fetched_at,
    entries.pokemon_id < 10001 as is_species
  from bronze.pokeapi_list as entries
  inner join latest_extraction
    on latest_extraction.extract_date = entries.extract_date and latest_extraction.list_size = entries.list_size
)

select
  listed.pokemon_id,
  listed.name as pokemon_name,
  species.name as species_name,
  species.generation,
  coalesce(details.is_default, listed.is_species) as is_default_form,
  listed.extract_date,
  greatest(listed.fetched_at, coalesce(details.fetched_at, listed.fetched_at)) as updated_at,
  details.primary_type,
  details.secondary_type,
  details.hp,
  details.attack,
  details.defense,
  details.special_attack,
  details.special_defense,
  details.speed,
  details.hp + details.attack + details.defense + details.special_attack + details.special_defense + details.speed
    as base_stat_total,
  details.base_experience,
  details.height / 10e0 as height_m,
  details.weight / 10e0 as weight_kg
from listed
left join bronze.pokeapi_details as details on details.pokemon_id = listed.pokemon_id
left join bronze.pokeapi_generation_species as species
  on species.species_id = coalesce(details.species_id, case when listed.is_species then listed.pokemon_id end)
