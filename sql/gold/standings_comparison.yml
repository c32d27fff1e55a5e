description: A team's record in a league season, as worked out from its matches and as football-data.org's own table has it.
key: [competition_id, season, team_id]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  team_id:
  team:
  played_games: integer | Matches played, from the results in the lake.
  provider_played_games: integer | Matches played, in the provider's table.
  points: integer | Points from those results, with any adjustment in the configuration.
  provider_points: integer | Points in the provider's table.
  goals_for: integer | Goals scored, from the results.
  provider_goals_for: integer | Goals scored, in the provider's table.
  goals_against: integer | Goals conceded, from the results.
  provider_goals_against: integer | Goals conceded, in the provider's table.
  table_position: integer | Place in fact_team_performance.
  provider_table_position: integer | Place in the provider's table.
  is_same: boolean | Whether matches, points and goals all agree. Places are not compared, since tied teams can share one.
checks:
  table_agrees_with_standings:
    severity: warn
    description: >-
      Our league table has the matches, points and goals of the provider's standings.
      A difference in points alone is usually a deduction, which pointsAdjustments can record.
