description: A position that football-data.org names, and the part of the team that it belongs to.
key: [position]
columns:
  position:
  position_group:
