with sides as (
  select
    match_id, competition_id, season, stage, match_date, match_datetime,
    home_team_id as team_id,
    away_team_id as opponent_id,
    true as is_home,
    home_score as goals_scored,
    away_score as goals_conceded,
    expected_goals_xg_home as xg,
    expected_goals_xg_away as xg_against,
    possession_home as possession,
    total_shots_home as shots,
    total_shots_away as shots_against,
    shots_on_target_home as shots_on_target,
    shots_on_target_away as shots_on_target_against,
    shot_accuracy_home_pct as shot_accuracy_pct,
    big_chances_home as big_chances,
    big_chances_away as big_chances_against,
    goalkeeper_saves_home as goalkeeper_saves,
    tackles_home as tackles,
    interceptions_home as interceptions
  from gold.dim_matches_complete

  union all

  select
    match_id, competition_id, season, stage, match_date, match_datetime,
    away_team_id as team_id,
    home_team_id as opponent_id,
    false as is_home,
    away_score as goals_scored,
    home_score as goals_conceded,
    expected_goals_xg_away as xg,
    expected_goals_xg_home as xg_against,
    possession_away as possession,
    total_shots_away as shots,
    total_shots_home as shots_against,
    shots_on_target_away as shots_on_target,
    shots_on_target_home as shots_on_target_against,
    shot_accuracy_away_pct as shot_accuracy_pct,
    big_chances_away as big_chances,
    big_chances_home as big_chances_against,
    goalkeeper_saves_away as goalkeeper_saves,
    tackles_away as tackles,
    interceptions_away as interceptions
  from gold.dim_matches_complete
)

select
  match_id,
  team_id,
  opponent_id,
  competition_id,
  season,
  stage,
  match_date,
  match_datetime,
  is_home,
  case when goals_scored > goals_conceded then 'W' when goals_scored < goals_conceded then 'L' else 'D' end as result,
  case when goals_scored > goals_conceded then 3 when goals_scored < goals_conceded then 0 else 1 end as points,
  goals_scored,
  goals_conceded,
  xg,
  xg_against,
  possession,
  shots,
  shots_against,
  shots_on_target,
  shots_on_target_against,
  shot_accuracy_pct,
  big_chances,
  big_chances_against,
  goalkeeper_saves,
  tackles,
  interceptions
from sides
