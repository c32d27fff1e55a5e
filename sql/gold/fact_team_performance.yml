description: The record of a team in one season of one competition. The play-offs of a league are left out.
key: [competition_id, season, team_id]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  team_id:
  team:
  championship:
  country:
  total_games: integer | Matches played.
  games_home: integer | Matches played at home.
  games_away: integer | Matches played away.
  total_wins: integer | Matches won.
  total_draws: integer | Matches drawn.
  total_losses: integer | Matches lost.
  total_points: integer | 3 for each win and 1 for each draw, before any adjustment.
  points_adjustment: integer | Points given or taken away under pointsAdjustments in the configuration, or 0.
  table_position: integer | Place by adjusted points and then the tie-break of the league. NULL in a cup.
  total_goals_scored: integer | Goals for.
  total_goals_conceded: integer | Goals against.
  goal_difference: integer | Goals for minus goals against.
  avg_possession: double | Mean share of the ball, from 0 to 100, over the matches that have it.
  avg_xg: double | Mean expected goals, over the matches that have them.
  avg_shots_on_target: double | Mean shots on target, over the matches that have them.
  avg_shot_accuracy_pct: double | Mean over matches of shots on target as a share of shots.
  wins_home: integer | Matches won at home.
  wins_away: integer | Matches won away.
  goals_scored_home: integer | Goals for, at home.
  goals_scored_away: integer | Goals for, away.
  avg_xg_home: double | Mean expected goals at home.
  avg_xg_away: double | Mean expected goals away.
checks:
  goals_for_equal_goals_against:
    severity: fail
    description: In a season, the teams score as many goals as they concede, and win as often as they lose.
  adjustments_find_their_team:
    severity: warn
    description: Each entry under pointsAdjustments names a competition, and a team that plays in that season.
