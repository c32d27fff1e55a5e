with cut_short (competition_id, season, reason) as (
  values
    ('france-ligue-1', '2019/2020', 'abandoned in the pandemic'),
    ('france-ligue-2', '2019/2020', 'abandoned in the pandemic'),
    ('netherlands-eredivisie', '2019/2020', 'abandoned in the pandemic'),
    ('england-league-one', '2019/2020', 'abandoned in the pandemic'),
    ('england-league-two', '2019/2020', 'abandoned in the pandemic'),
    ('england-national-league', '2019/2020', 'abandoned in the pandemic'),
    ('brazil-serie-a', '2016', 'Chapecoense did not play their last match, after the air crash')
)

select
  seasons.competition_id || ' ' || seasons.season
    || ' with ' || cast(finished_matches as varchar) || ' of ' || cast(expected_matches as varchar) as problem
from gold.dim_seasons as seasons
left join cut_short on cut_short.competition_id = seasons.competition_id and cut_short.season = seasons.season
where is_over and finished_matches between 1 and expected_matches - 1 and cut_short.reason is null
