select competition_id, championship, country, competition_type = 'league' as is_league
from gold.dim_leagues
