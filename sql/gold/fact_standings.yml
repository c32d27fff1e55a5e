description: A team's row in a league or group table, as football-data.org itself gives it.
key: [competition_id, season, stage, table_type, group_name, api_team_id]
slice_by: [competition_id, season]
columns:
  competition_id:
  championship:
  country:
  season:
  stage:
  table_type: string | total, or home or away for a table of those matches alone.
  group_name: string | The group, such as Group A, or ALL in a competition that has none.
  api_team_id:
  team_id: string | The team in dim_teams. NULL until the lake has one of its matches in this competition from the provider.
  team:
  table_position: integer | Place in the table. Teams can share one.
  played_games: integer | Matches played.
  won: integer | Matches won.
  drawn: integer | Matches drawn.
  lost: integer | Matches lost.
  points: integer | Points, after any deduction.
  goals_for: integer | Goals scored.
  goals_against: integer | Goals conceded.
  goal_difference: integer | Goals for minus goals against.
  form: string | The latest results, such as W,D,L, where the provider gives them.
