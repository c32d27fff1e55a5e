description: A player whom football-data.org lists in a squad or among the scorers, or describes as a person.
key: [player_id]
columns:
  player_id:
  player:
  birth_date:
  nationality:
  position:
  position_group:
  club: string | The club of the player's latest season in the lake.
  nation: string | The national team in whose squad the player was last listed.
