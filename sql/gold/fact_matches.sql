-- What the lesser reports of a match can add to the leading one, where they do not contradict it.
with additions as (
  select
    leader.match_id,
    -- Only some sources can tell a play-off or an awarded result, so any of them is believed.
    min_by(other.stage, other.precedence) filter (where other.stage <> 'regular') as stage,
    bool_or(other.status = 'awarded') as is_awarded,
    min_by(other.round, other.precedence) filter (where other.round is not null) as round,
    min_by(other.match_datetime, other.precedence) filter (
      where other.match_datetime is not null and other.match_date = leader.match_date
    ) as match_datetime,
    min_by(other.home_half_time_score, other.precedence) filter (
      where other.home_half_time_score <= leader.home_score and other.away_half_time_score <= leader.away_score
    ) as home_half_time_score,
    min_by(other.away_half_time_score, other.precedence) filter (
      where other.home_half_time_score <= leader.home_score and other.away_half_time_score <= leader.away_score
    ) as away_half_time_score,
    min_by(other.home_shootout_score, other.precedence) filter (where other.home_shootout_score is not null) as home_shootout_score,
    min_by(other.away_shootout_score, other.precedence) filter (where other.home_shootout_score is not null) as away_shootout_score
  from silver.match_links as leader
  inner join silver.match_links as other on other.match_id = leader.match_id and other.precedence > 1
  where leader.precedence = 1
  group by leader.match_id
),

shared_matches as (
  select match_id, array_join(array_agg(source order by source), ',') as sources, count(*) as source_count
  from (
    select distinct match_id, source
    from silver.match_links
    where match_id in (select match_id from additions)
  ) as reporters
  group by match_id
)

select
  leader.match_id,
  leader.competition_id,
  leader.season,
  coalesce(nullif(leader.stage, 'regular'), additions.stage, leader.stage) as stage,
  coalesce(leader.round, additions.round) as round,
  leader.match_date,
  coalesce(leader.match_datetime, additions.match_datetime) as match_datetime,
  case when additions.is_awarded then 'awarded' else leader.status end as status,
  leader.home_team_id,
  leader.away_team_id,
  leader.home_score,
  leader.away_score,
  coalesce(leader.home_half_time_score, additions.home_half_time_score) as home_half_time_score,
  coalesce(leader.away_half_time_score, additions.away_half_time_score) as away_half_time_score,
  coalesce(leader.home_shootout_score, additions.home_shootout_score) as home_shootout_score,
  coalesce(leader.away_shootout_score, additions.away_shootout_score) as away_shootout_score,
  coalesce(shared_matches.sources, leader.source) as sources,
  coalesce(shared_matches.source_count, 1) as source_count
from silver.match_links as leader
left join additions on additions.match_id = leader.match_id
left join shared_matches on shared_matches.match_id = leader.match_id
where leader.precedence = 1
