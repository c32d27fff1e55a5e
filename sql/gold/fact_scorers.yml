description: A player who has scored for a team in a season, as football-data.org counts it. It lists nobody without a goal.
key: [competition_id, season, player_id, api_team_id]
slice_by: [competition_id, season]
columns:
  competition_id:
  championship:
  season:
  player_id:
  player:
  position:
  position_group:
  api_team_id:
  team_id: string | The team in dim_teams. NULL until the lake has one of its matches in this competition from the provider.
  team:
  matches_played:
  goals: integer | Goals, with those from penalties.
  penalty_goals:
  open_play_goals:
  assists:
checks:
  counts_are_possible:
    severity: drop
    description: Goals and assists are not negative, and a player has no more penalty goals than goals.
    must: penalty_goals between 0 and goals and assists >= 0
