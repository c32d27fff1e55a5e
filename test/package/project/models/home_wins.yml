description: A team that has won at home.
key: [team_id]
columns:
  team_id:
  team:
  wins: integer | Its home wins.
