description: The team in gold that an id of football-data.org stands for, found through its matches in a competition.
key: [competition_id, api_team_id]
columns:
  competition_id:
  api_team_id:
  team_id:
