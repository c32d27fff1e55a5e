description: A row of a league or group table, as football-data.org gives it.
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
  games_in_reply: integer | The sum of played_games in the reply that brought the row, which tells how late it is.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_standings
  results_add_up:
    severity: warn
    description: Wins, draws and losses add up to the matches played.
    must: won + drawn + lost = played_games
