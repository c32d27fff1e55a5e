description: A player who was called up to the World Cup and has league figures for the season before it. Only scorers have them.
key: [player_id]
columns:
  player_id:
  player:
  nation:
  world_cup_season: string | The year of the tournament, which is the latest whose squads the lake has.
  league_season: string | The league season that ended just before it.
  competition_id: string | The league in which the player played most. The figures are summed over all seven.
  championship:
  club: string | The club for which the player played most in that league.
  position_group:
  matches_played:
  goals: integer | Goals, with those from penalties.
  penalty_goals:
  open_play_goals:
  assists:
