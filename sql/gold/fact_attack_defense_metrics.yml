description: How a team attacked and defended in one season of one competition. Means are over the matches that have the value.
key: [competition_id, season, team_id]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  team_id:
  team:
  championship:
  total_games: integer | Matches played, without the play-offs of a league.
  goals_for_per_game: double | Mean goals scored.
  goals_against_per_game: double | Mean goals conceded.
  xg_for_per_game: double | Mean expected goals.
  xg_against_per_game: double | Mean expected goals of its opponents.
  shots_for_per_game: double | Mean shots.
  shots_against_per_game: double | Mean shots of its opponents.
  shots_on_target_for_per_game: double | Mean shots on target.
  shots_on_target_against_per_game: double | Mean shots on target of its opponents.
  big_chances_for_per_game: double | Mean clear chances.
  big_chances_against_per_game: double | Mean clear chances of its opponents.
  tackles_per_game: double | Mean tackles attempted.
  interceptions_per_game: double | Mean interceptions.
  shot_conversion_pct: double | Goals as a share of shots, in the matches whose shots are known.
  save_pct: double | Saves as a share of the shots on target that it faced, in the matches where both are known.
  clean_sheets: integer | Matches without conceding.
  games_without_scoring: integer | Matches without a goal of its own.
  attack_strength: double | Goals scored a game over the mean of the competition. Above 1 is strong.
  defense_strength: double | Goals conceded a game over the mean of the competition. Below 1 is strong.
