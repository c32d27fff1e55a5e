select
  cast(extract_date as varchar) || ' has ' || cast(count(*) as varchar)
    || ' of ' || cast(list_size as varchar) || ' entries' as problem
from bronze.pokeapi_list
where extract_date > (select coalesce(max(extract_date), date '1970-01-01') from silver.pokemon_extractions)
group by extract_date, list_size
