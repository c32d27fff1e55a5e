select
  'football-data-uk' as source,
  source_match_id,
  3 as source_rank,
  competition_id,
  season,
  hxg as expected_goals_xg_home,
  axg as expected_goals_xg_away,
  hs as total_shots_home,
  ashots as total_shots_away,
  hst as shots_on_target_home,
  ast as shots_on_target_away,
  hy as yellow_cards_home,
  ay as yellow_cards_away,
  hr as red_cards_home,
  ar as red_cards_away,
  hf as fouls_committed_home,
  af as fouls_committed_away,
  hc as corners_home,
  ac as corners_away,
  ho as offsides_home,
  ao as offsides_away,
  hhw as woodwork_hits_home,
  ahw as woodwork_hits_away,
  -- The site counts the free kicks that a side conceded.
  afkc as free_kicks_home,
  hfkc as free_kicks_away,
  hbp as booking_points_home,
  abp as booking_points_away,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_uk_results
where fthg is not null
  and coalesce(
    hxg, axg, hs, ashots, hst, ast, hy, ay, hr, ar, hf, af, hc, ac, ho, ao, hhw, ahw, hfkc, afkc, hbp, abp
  ) is not null
