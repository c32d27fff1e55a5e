description: What a league's World Cup players did in it in the season before. Partial, since only scorers are counted.
key: [competition_id]
columns:
  competition_id:
  championship:
  world_cup_season: string | The year of the tournament, which is the latest whose squads the lake has.
  league_season: string | The league season that ended just before it.
  players: integer | Called-up players who scored.
  avg_matches_played: double | Mean league matches of those players.
  goals: integer | Their goals, with those from penalties.
  penalty_goals:
  open_play_goals:
  open_play_pct:
  assists:
  goalkeeper_goals:
  defence_goals:
  midfield_goals:
  attack_goals:
  goalkeeper_assists:
  defence_assists:
  midfield_assists:
  attack_assists:
