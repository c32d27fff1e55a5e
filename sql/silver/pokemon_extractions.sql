with listings as (
  select
    extract_date,
    list_size,
    count(*) as pokemon_count,
    count(distinct name) as unique_pokemon,
    min(fetched_at) as batch_start_at,
    max(fetched_at) as batch_end_at
  from bronze.pokeapi_list
  group by extract_date, list_size
),

whole_listings as (
  select
    extract_date,
    list_size,
    pokemon_count,
    unique_pokemon,
    batch_start_at,
    batch_end_at,
    row_number() over (partition by extract_date order by batch_end_at desc, list_size desc) as recency
  from listings
  where pokemon_count >= list_size
)

select extract_date, list_size, pokemon_count, unique_pokemon, batch_start_at, batch_end_at
from whole_listings
where recency = 1
