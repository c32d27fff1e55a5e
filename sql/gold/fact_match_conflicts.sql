-- xG is left out: it is each provider's own estimate, so no two agree.
with fields (field) as (
  values
    ('match_date'), ('match_datetime'),
    ('home_score'), ('away_score'),
    ('home_half_time_score'), ('away_half_time_score'),
    ('home_shootout_score'), ('away_shootout_score'),
    ('total_shots_home'), ('total_shots_away'),
    ('shots_on_target_home'), ('shots_on_target_away'),
    ('corners_home'), ('corners_away'),
    ('yellow_cards_home'), ('yellow_cards_away'),
    ('red_cards_home'), ('red_cards_away'),
    ('fouls_committed_home'), ('fouls_committed_away')
),

statements as (
  select
    link.match_id,
    link.competition_id,
    link.season,
    link.source,
    link.precedence,
    fields.field,
    case fields.field
      when 'match_date' then cast(link.match_date as varchar)
      when 'match_datetime' then substr(cast(link.match_datetime as varchar), 1, 16)
      when 'home_score' then cast(link.home_score as varchar)
      when 'away_score' then cast(link.away_score as varchar)
      when 'home_half_time_score' then cast(link.home_half_time_score as varchar)
      when 'away_half_time_score' then cast(link.away_half_time_score as varchar)
      when 'home_shootout_score' then cast(link.home_shootout_score as varchar)
      when 'away_shootout_score' then cast(link.away_shootout_score as varchar)
      when 'total_shots_home' then cast(statistics.total_shots_home as varchar)
      when 'total_shots_away' then cast(statistics.total_shots_away as varchar)
      when 'shots_on_target_home' then cast(statistics.shots_on_target_home as varchar)
      when 'shots_on_target_away' then cast(statistics.shots_on_target_away as varchar)
      when 'corners_home' then cast(statistics.corners_home as varchar)
      when 'corners_away' then cast(statistics.corners_away as varchar)
      when 'yellow_cards_home' then cast(statistics.yellow_cards_home as varchar)
      when 'yellow_cards_away' then cast(statistics.yellow_cards_away as varchar)
      when 'red_cards_home' then cast(statistics.red_cards_home as varchar)
      when 'red_cards_away' then cast(statistics.red_cards_away as varchar)
      when 'fouls_committed_home' then cast(statistics.fouls_committed_home as varchar)
      when 'fouls_committed_away' then cast(statistics.fouls_committed_away as varchar)
    end as value
  from silver.match_links as link
  left join silver.fact_statistics as statistics
    on statistics.source = link.source and statistics.source_match_id = link.source_match_id
  cross join fields
  where link.is_played
    and link.match_id in (select match_id from silver.match_links where is_played and precedence > 1)
),

by_source as (
  select match_id, competition_id, season, field, source, min_by(value, precedence) as value, min(precedence) as precedence
  from statements
  where value is not null
  group by match_id, competition_id, season, field, source
),

disputes as (
  select match_id, field, min_by(value, precedence) as taken_value
  from by_source
  group by match_id, field
  having min(value) <> max(value)
)

select
  by_source.match_id,
  by_source.field,
  by_source.source,
  by_source.competition_id,
  by_source.season,
  by_source.value,
  disputes.taken_value,
  by_source.value = disputes.taken_value as is_taken
from by_source
inner join disputes on disputes.match_id = by_source.match_id and disputes.field = by_source.field
