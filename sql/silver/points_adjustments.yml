description: An entry under pointsAdjustments in the configuration.
key: [adjustment_id]
computed_from: []
columns:
  adjustment_id: integer | Its place in the list, from 1.
  competition_id:
  season:
  team: string | The team_id, or any name that a source has for the team.
  points: integer | Points given, or taken away if negative.
