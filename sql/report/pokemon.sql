select generation, pokemon_name, is_default_form, primary_type, base_stat_total
from gold.pokemon_dashboard
