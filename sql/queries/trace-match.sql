-- The raw files and lines behind a match, chosen by its id or by a team and a day.
with wanted as (
  select matches.match_id, matches.match_date, home.team as home_team, away.team as away_team
  from gold.fact_matches as matches
  inner join gold.dim_teams as home on home.team_id = matches.home_team_id
  inner join gold.dim_teams as away on away.team_id = matches.away_team_id
  where (:match is null or matches.match_id = :match)
    and (:date is null or cast(matches.match_date as varchar) = :date)
    and (
      :team is null
      or home.team_id in (select team_id from gold.dim_team_aliases where lower(:team) in (lower(source_team), team_id))
      or away.team_id in (select team_id from gold.dim_team_aliases where lower(:team) in (lower(source_team), team_id))
    )
),

-- A source may send a match's statistics apart from its result. Odds are on the line of the result or fixture.
records as (
  select
    match_id, precedence, source, raw_file, origin, line,
    case when is_played then 'result' else 'fixture' end as content
  from silver.match_links
  union all
  select link.match_id, link.precedence, link.source, statistics.raw_file, statistics.origin, statistics.line, 'statistics'
  from silver.match_links as link
  inner join silver.fact_statistics as statistics
    on statistics.source = link.source and statistics.source_match_id = link.source_match_id
)

select wanted.match_id, match_date, home_team, away_team, source, precedence, content, raw_file, origin, line
from wanted
inner join records on records.match_id = wanted.match_id
order by match_date, wanted.match_id, precedence, content
