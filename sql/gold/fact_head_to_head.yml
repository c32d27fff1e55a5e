description: The record of a team against one opponent, over every competition. Each pair stands in both directions.
key: [team_id, opponent_id]
columns:
  team_id:
  opponent_id:
  team:
  opponent: string | Name of the opponent.
  total_matches: integer | Finished matches between the two.
  wins: integer | Those that the team won.
  draws: integer | Those that were drawn.
  losses: integer | Those that the team lost.
  goals_scored: integer | Goals of the team in them.
  goals_conceded: integer | Goals of the opponent in them.
  avg_goals: double | Mean goals a match, of both sides together.
  avg_xg: double | Mean expected goals a match, of both sides together, over the matches that have them.
  highest_total_goals: integer | The most goals in one of their matches.
  last_match_date: date | Day on which they last met.
