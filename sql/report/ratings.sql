-- A team's rating before each match that it played.
with sides as (
  select home_team_id as team_id, match_date, home_rating as rating, match_result from gold.ml_features_matches
  union all
  select away_team_id as team_id, match_date, away_rating as rating, match_result from gold.ml_features_matches
)

select team_id, match_date, round(rating, 2) as rating
from sides
where rating is not null and match_result is not null
