# Columns that mean the same wherever they stand. A model lists one by its name alone.

source: string | Name of the source, such as football-data-uk.
source_match_id: string | Identifies the match within its source.
source_rank: integer | How far this report is trusted against other sources. 1 is the most.
raw_file: string | Key of the raw file from which the row was read.
origin: string | URL or path from which that file came.
line: integer | Line of that file, or place in its list, from 1.
fetched_at: timestamp | When that file reached the lake, in UTC.
run_id: string | Identifies the run. Ids sort by starting time.

competition_id: string | Slug of the competition, such as england-premier-league.
championship: string | English name of the competition, without a sponsor.
country: string | English name of the country or region of the competition.
competition_type: string | league, cup or national-teams.
season: string | 2023/2024, or 2025 for a competition played within a calendar year.
stage: string | regular for the rounds of a league itself, or else the name of the play-off or cup round.
round: string | Matchday or round, where a source gives it.

match_id: string | Identifies the real match, whichever sources reported it. It stays once published.
match_date: date | The day at the ground.
match_datetime: timestamp | Kick-off in UTC. NULL where no time is known.
match_result: string | Home Win, Draw or Away Win. A shoot-out leaves a draw.
referee: string | Name of the referee.
attendance: integer | Size of the crowd.

team_id: string | Identifies the team in every source and competition. It stays once published.
team: string | Name of the team.
opponent_id: string | The team_id of the other side.
source_team: string | Name of the team as the source writes it.
home_team_id: string | The team_id of the home side.
away_team_id: string | The team_id of the away side.
home_team: string | Name of the home side.
away_team: string | Name of the away side.
home_team_country: string | Country of the home side, or the region of the competition where the source does not say.
away_team_country: string | Country of the away side, or the region of the competition where the source does not say.

home_score: integer | Home goals, with extra time and without shoot-out kicks.
away_score: integer | Away goals, with extra time and without shoot-out kicks.
home_half_time_score: integer | Home goals at half time.
away_half_time_score: integer | Away goals at half time.
home_shootout_score: integer | Kicks that the home side scored in a shoot-out.
away_shootout_score: integer | Kicks that the away side scored in a shoot-out.

expected_goals_xg_home: double | Expected goals (xG) of the home side.
expected_goals_xg_away: double | Expected goals (xG) of the away side.
expected_assists_xa_home: double | Expected assists (xA) of the home side.
expected_assists_xa_away: double | Expected assists (xA) of the away side.
possession_home: double | Share of the ball that the home side had, from 0 to 100.
possession_away: double | Share of the ball that the away side had, from 0 to 100.
total_shots_home: integer | Shots by the home side, on target or not.
total_shots_away: integer | Shots by the away side, on target or not.
shots_on_target_home: integer | Shots on target by the home side.
shots_on_target_away: integer | Shots on target by the away side.
blocked_shots_home: integer | Shots by the home side that were blocked.
blocked_shots_away: integer | Shots by the away side that were blocked.
big_chances_home: integer | Clear chances to score for the home side.
big_chances_away: integer | Clear chances to score for the away side.
goalkeeper_saves_home: integer | Saves by the home goalkeeper.
goalkeeper_saves_away: integer | Saves by the away goalkeeper.
tackles_home: integer | Tackles that the home side attempted.
tackles_away: integer | Tackles that the away side attempted.
interceptions_home: integer | Passes that the home side intercepted.
interceptions_away: integer | Passes that the away side intercepted.
yellow_cards_home: integer | Yellow cards shown to the home side.
yellow_cards_away: integer | Yellow cards shown to the away side.
red_cards_home: integer | Red cards shown to the home side.
red_cards_away: integer | Red cards shown to the away side.
fouls_committed_home: integer | Fouls by the home side.
fouls_committed_away: integer | Fouls by the away side.
corners_home: integer | Corner kicks for the home side.
corners_away: integer | Corner kicks for the away side.
offsides_home: integer | Times that the home side was offside.
offsides_away: integer | Times that the away side was offside.
total_passes_home: integer | Passes that the home side attempted.
total_passes_away: integer | Passes that the away side attempted.
xg_diff_home: double | Home goals minus home xG.
xg_diff_away: double | Away goals minus away xG.

api_team_id: integer | The id that football-data.org gives the team.
player_id: integer | The id that football-data.org gives the player, as a person.
player: string | Name of the player.
birth_date: date | Date of birth.
nationality: string | Nationality, which need not be the national team.
position: string | Position as football-data.org gives it, in detail (Centre-Back) or not (Defence).
position_group: string | goalkeeper, defence, midfield or attack. NULL where the position is not known.
nation: string | The national team that called the player up.
matches_played: integer | Matches in which the player appeared.
penalty_goals: integer | Goals from penalties.
open_play_goals: integer | Goals that were not penalties.
open_play_pct: double | Goals that were not penalties, as a share of all goals.
assists: integer | Assists. The provider lists only players who have scored, so a sum over players is partial.
goalkeeper_goals: integer | Goals by goalkeepers.
defence_goals: integer | Goals by defenders.
midfield_goals: integer | Goals by midfielders.
attack_goals: integer | Goals by forwards and wingers.
goalkeeper_assists: integer | Assists by goalkeepers who have scored.
defence_assists: integer | Assists by defenders who have scored.
midfield_assists: integer | Assists by midfielders who have scored.
attack_assists: integer | Assists by forwards and wingers who have scored.

bookmaker_id: string | Code of the bookmaker, such as B365 or PS.
bookmaker: string | Name of the bookmaker.
hits: integer | Matches that ended as the favourite outcome.
hit_rate_pct: double | Hits as a share of matches. A match with no single favourite is not a hit.
weighted_accuracy_pct: double | Mean probability that the odds gave to what happened.

month_date: date | The first day of the month.
ipca_pct: double | Brazil's consumer price inflation (IPCA) in that month alone.
ipca_12_months_pct: double | Inflation compounded over that month and the eleven before. NULL if one is missing.
boi_gordo_brl: double | Mean price of finished cattle in São Paulo, in reais per arroba (15 kg).
trading_days: integer | How many daily prices were averaged. NULL where the file gave the month's figure.
collected_at: timestamp | When the later of the month's two figures reached the lake, in UTC.

extract_date: date | The day of the run that read the list.
pokemon_count: integer | Pokémon and forms in that day's list.
unique_pokemon: integer | Different names in that day's list.
batch_start_at: timestamp | When the first page of that day's list reached the lake, in UTC.
batch_end_at: timestamp | When the last page of that day's list reached the lake, in UTC.
