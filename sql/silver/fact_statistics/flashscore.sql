with results as (
  select source_match_id, competition_id, season, match_id, record_key
  from bronze.flashscore_matches
  where status = 'finished'
),

-- Statistics name their match by the site's id or by a record's key. They wait in bronze until its result is there.
match_keys as (
  select source_match_id, competition_id, season, match_id as match_key, 2 as source_rank
  from results
  union all
  select source_match_id, competition_id, season, record_key, 4
  from bronze.flashscore_result_records
  union all
  select source_match_id, competition_id, season, record_key, 4
  from results
  where not exists (
    select 1
    from bronze.flashscore_result_records as result_record
    where result_record.competition_id = results.competition_id
      and result_record.season = results.season
      and result_record.record_key = results.record_key
  )
),

-- The two tables have the same columns, but for the competition and season at the start of the first.
reports as (
  select * from bronze.flashscore_statistics
  union all
  select null, null, loose.* from bronze.flashscore_loose_statistics as loose
),

ranked as (
  select
    reports.*,
    match_keys.source_match_id,
    match_keys.source_rank,
    match_keys.competition_id as match_competition_id,
    match_keys.season as match_season,
    row_number() over (
      partition by match_keys.source_match_id
      -- A summary tab has no passes, and yields to a full set.
      order by reports.total_passes_home is null, match_keys.source_rank, reports.fetched_at desc, reports.raw_file
    ) as preference
  from match_keys
  inner join reports on reports.match_key = match_keys.match_key
  where not coalesce(reports.is_live, false)
    and coalesce(reports.competition_id = match_keys.competition_id and reports.season = match_keys.season, true)
)

select
  'flashscore' as source,
  source_match_id,
  source_rank,
  match_competition_id as competition_id,
  match_season as season,
  expected_goals_xg_home, expected_goals_xg_away,
  xg_on_target_home, xg_on_target_away,
  expected_assists_xa_home, expected_assists_xa_away,
  possession_home, possession_away,
  total_shots_home, total_shots_away,
  shots_on_target_home, shots_on_target_away,
  shots_off_target_home, shots_off_target_away,
  blocked_shots_home, blocked_shots_away,
  shots_inside_box_home, shots_inside_box_away,
  shots_outside_box_home, shots_outside_box_away,
  woodwork_hits_home, woodwork_hits_away,
  headed_goals_home, headed_goals_away,
  big_chances_home, big_chances_away,
  big_chances_scored_home, big_chances_scored_away,
  big_chances_missed_home, big_chances_missed_away,
  corners_home, corners_away,
  touches_in_box_home, touches_in_box_away,
  offsides_home, offsides_away,
  free_kicks_home, free_kicks_away,
  throw_ins_home, throw_ins_away,
  goal_kicks_home, goal_kicks_away,
  total_passes_home, total_passes_away,
  accurate_passes_home, accurate_passes_away,
  long_passes_home, long_passes_away,
  accurate_long_passes_home, accurate_long_passes_away,
  final_third_passes_home, final_third_passes_away,
  accurate_final_third_passes_home, accurate_final_third_passes_away,
  through_passes_home, through_passes_away,
  accurate_through_passes_home, accurate_through_passes_away,
  crosses_home, crosses_away,
  accurate_crosses_home, accurate_crosses_away,
  key_passes_home, key_passes_away,
  fouls_committed_home, fouls_committed_away,
  yellow_cards_home, yellow_cards_away,
  red_cards_home, red_cards_away,
  tackles_home, tackles_away,
  tackles_won_home, tackles_won_away,
  duels_won_home, duels_won_away,
  interceptions_home, interceptions_away,
  clearances_home, clearances_away,
  errors_leading_to_shot_home, errors_leading_to_shot_away,
  errors_leading_to_goal_home, errors_leading_to_goal_away,
  goalkeeper_saves_home, goalkeeper_saves_away,
  goals_conceded_home, goals_conceded_away,
  xg_on_target_faced_home, xg_on_target_faced_away,
  goals_prevented_home, goals_prevented_away,
  other_columns as other_statistics,
  raw_file,
  origin,
  line,
  fetched_at
from ranked
where preference = 1
