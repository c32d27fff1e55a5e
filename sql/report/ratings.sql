-- A team's rating before each match that it played. Each country, and each continent, has a scale of its own.
with sides as (
  select competition_id, home_team_id as team_id, match_date, home_rating as rating, match_result from gold.ml_features_matches
  union all
  select competition_id, away_team_id as team_id, match_date, away_rating as rating, match_result from gold.ml_features_matches
)

select team_id, match_date, league.country, round(rating, 2) as rating
from sides
inner join gold.dim_leagues as league on league.competition_id = sides.competition_id
where rating is not null and match_result is not null
