with sides as (
  select competition_id, season, home_api_team_id as api_team_id, home_team as team, home_team_country as country
  from silver.football_data_org_matches
  union
  select competition_id, season, away_api_team_id, away_team, away_team_country
  from silver.football_data_org_matches
)

select sides.competition_id, sides.api_team_id, max_by(link.team_id, (sides.season, link.team_id)) as team_id
from sides
inner join silver.team_links as link
  on link.source = 'football-data-org' and link.country = sides.country and link.source_team = sides.team
where sides.api_team_id is not null
group by sides.competition_id, sides.api_team_id
