select
  matches.match_id,
  matches.competition_id,
  matches.season,
  league.country,
  matches.match_date,
  date_diff('day', date '1970-01-01', matches.match_date) as epoch_day,
  matches.home_team_id,
  matches.away_team_id,
  played.home_score,
  played.away_score,
  matches.home_half_time_score,
  matches.away_half_time_score,
  played.total_shots_home,
  played.total_shots_away,
  played.shots_on_target_home,
  played.shots_on_target_away,
  played.corners_home,
  played.corners_away,
  played.red_cards_home,
  played.red_cards_away,
  played.expected_goals_xg_home,
  played.expected_goals_xg_away,
  odds.home_probability as opening_home_probability,
  odds.away_probability as opening_away_probability,
  odds.margin_pct as opening_margin_pct,
  odds.closing_home_probability,
  odds.closing_away_probability,
  odds.closing_margin_pct
from gold.fact_matches as matches
inner join gold.dim_leagues as league on league.competition_id = matches.competition_id
-- An awarded score says nothing of how the teams play.
left join gold.dim_matches_complete as played on played.match_id = matches.match_id and played.status = 'finished'
left join gold.fact_match_odds as odds on odds.match_id = matches.match_id
where matches.status not in ('postponed', 'cancelled')
