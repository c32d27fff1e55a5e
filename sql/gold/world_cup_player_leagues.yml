description: A player who was called up to the World Cup, in one of seven leagues in which the player scored in the season before it.
key: [player_id, competition_id]
columns:
  player_id:
  player:
  nation:
  world_cup_season: string | The year of the tournament, which is the latest whose squads the lake has.
  league_season: string | The league season that ended just before it.
  competition_id:
  championship:
  club: string | The club for which the player played most in that league.
  position_group:
  matches_played:
  goals: integer | Goals, with those from penalties.
  penalty_goals:
  assists:
