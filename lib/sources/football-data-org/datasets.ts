import { z } from 'zod';
import { defineDataset, field } from '../dataset.ts';
import { matchProgress } from './match-progress.ts';

const otherColumns = { other_columns: field.string('Any other fields of the record, as a JSON object.') };

const lastUpdated = {
  last_updated_at: field.timestamp("lastUpdated: the stamp of the provider's batch, which can go backwards."),
};

const seasonFields = {
  competition_id: field.string("The competition that the provider's code stands for."),
  season: field.string("The season that the provider's start and end dates stand for."),
  championship: field.string('English name of the competition.'),
  country: field.string('Country of the competition.'),
};

const teamFields = {
  api_team_id: field.integer("The provider's id of the team."),
  team: field.string('Full name of the team.'),
};

const personFields = {
  person_id: field.integer("The provider's id of the person."),
  person: field.string('Name of the person.'),
  birth_date: field.date('Date of birth.'),
  nationality: field.string('Nationality, which need not be the national team.'),
  position: field.string('The section if there is one, else the position: Centre-Back, or only Defence.'),
};

const personDetails = {
  first_name: field.string('Given name.'),
  last_name: field.string('Family name.'),
  shirt_number: field.integer('Shirt number.'),
};

const currentMatchday = { current_matchday: field.integer('The round that the season had reached.') };

/** Without a matchday, last season's figures cannot be told from this one's, so they may not block later ones. */
function gamesAsProgress(games?: number | null, matchday?: number | null): number {
  return matchday ? (games ?? 0) : 0;
}

export const areas = defineDataset({
  name: 'football_data_org_areas',
  description: 'A country or region of football-data.org.',
  schema: z.object({
    area_id: field.integer("The provider's id of the area."),
    area: field.string('English name of the area.'),
    area_code: field.string('Three-letter code.'),
    flag_url: field.string('Address of a picture of the flag.'),
    parent_area_id: field.integer('The area that it is part of.'),
    parent_area: field.string('Name of that area.'),
    ...otherColumns,
  }),
  scope: [],
  key: ['area_id'],
  retires: 'never',
});

export const competitions = defineDataset({
  name: 'football_data_org_competitions',
  description: 'A competition of football-data.org.',
  schema: z.object({
    api_competition_id: field.integer("The provider's id of the competition."),
    competition_id: seasonFields.competition_id,
    competition_code: field.string("The provider's code, such as PL."),
    competition: field.string("The provider's name for it."),
    competition_type: field.string('LEAGUE, CUP, PLAYOFFS and so on.'),
    area_id: field.integer('The area in which it is played.'),
    area: field.string('Name of that area.'),
    emblem_url: field.string('Address of a picture of the emblem.'),
    plan: field.string('The cheapest plan that has it. TIER_ONE is free.'),
    season_start_date: field.date('First day of the current season.'),
    season_end_date: field.date('Last day of the current season.'),
    current_matchday: field.integer('The round that the current season has reached.'),
    available_seasons: field.integer('How many seasons the provider has.'),
    ...lastUpdated,
    ...otherColumns,
  }),
  scope: [],
  key: ['api_competition_id'],
  retires: 'never',
});

export const teams = defineDataset({
  name: 'football_data_org_teams',
  description: 'A club or national team of football-data.org.',
  schema: z.object({
    ...teamFields,
    short_name: field.string('Short name.'),
    tla: field.string('Three-letter abbreviation, which is neither unique nor stable.'),
    area_id: field.integer('The area that the team is from.'),
    area: field.string('Name of that area.'),
    country: field.string('The area, named as the competitions name their countries.'),
    crest_url: field.string('Address of a picture of the crest.'),
    address: field.string('Postal address.'),
    website: field.string('Address of its website.'),
    founded_year: field.integer('The year in which it was founded.'),
    colours: field.string('Club colours.'),
    venue: field.string('Home ground.'),
    coach_id: field.integer("The provider's person id of the coach."),
    coach: field.string('Name of the coach.'),
    ...lastUpdated,
    ...otherColumns,
  }),
  scope: [],
  key: ['api_team_id'],
  retires: 'never',
  progress: ({ country }) => (country ? 1 : 0),
});

export const squads = defineDataset({
  name: 'football_data_org_squads',
  description: "A member of a team's squad at football-data.org.",
  schema: z.object({
    listing: field.string('The competition and season, or "current" for a reply about one team.'),
    competition_id: seasonFields.competition_id,
    season: seasonFields.season,
    ...teamFields,
    ...personFields,
    ...otherColumns,
  }),
  // By team, so that a reply in which a squad is empty takes nobody out of it.
  scope: ['listing', 'api_team_id'],
  key: ['person_id'],
  retires: 'missing',
});

export const matches = defineDataset({
  name: 'football_data_org_matches',
  description: 'A match of football-data.org, played or not.',
  schema: z.object({
    ...seasonFields,
    api_match_id: field.integer("The provider's id of the match."),
    match_date: field.date('The day at the ground.'),
    match_datetime: field.timestamp('utcDate, unless it is the midnight that stands for no kick-off time.'),
    status: field.string('TIMED, IN_PLAY, FINISHED and so on.'),
    stage: field.string('REGULAR_SEASON, GROUP_STAGE, LAST_16 and so on.'),
    group_name: field.string('The group, such as GROUP_A.'),
    matchday: field.integer('Number of the round.'),
    venue: field.string('The ground.'),
    home_api_team_id: field.integer("The provider's id of the home team. NULL while a tie is undecided."),
    home_team: field.string('Full name of the home team.'),
    away_api_team_id: field.integer("The provider's id of the away team. NULL while a tie is undecided."),
    away_team: field.string('Full name of the away team.'),
    winner: field.string('HOME_TEAM, AWAY_TEAM or DRAW.'),
    duration: field.string('REGULAR, EXTRA_TIME or PENALTY_SHOOTOUT.'),
    full_time_home: field.integer(
      'Home goals plus shoot-out kicks. The running score while the match is on.',
    ),
    full_time_away: field.integer(
      'Away goals plus shoot-out kicks. The running score while the match is on.',
    ),
    half_time_home: field.integer('Home goals at half time.'),
    half_time_away: field.integer('Away goals at half time.'),
    regular_time_home: field.integer('Home goals in the first 90 minutes of a longer match.'),
    regular_time_away: field.integer('Away goals in the first 90 minutes of a longer match.'),
    extra_time_home: field.integer('Home goals in extra time.'),
    extra_time_away: field.integer('Away goals in extra time.'),
    penalties_home: field.integer('Home kicks scored in a shoot-out.'),
    penalties_away: field.integer('Away kicks scored in a shoot-out.'),
    ...otherColumns,
  }),
  scope: ['competition_id', 'season'],
  key: ['api_match_id'],
  retires: 'matches',
  progress: (match) => matchProgress(match),
});

export const referees = defineDataset({
  name: 'football_data_org_referees',
  description: 'An official of a match of football-data.org.',
  schema: z.object({
    competition_id: seasonFields.competition_id,
    season: seasonFields.season,
    api_match_id: field.integer("The provider's id of the match."),
    official_number: field.integer("The official's place in the match's list, from 1."),
    person_id: personFields.person_id,
    person: personFields.person,
    nationality: personFields.nationality,
    official_type: field.string('REFEREE, VIDEO_ASSISTANT_REFEREE_N1 and so on.'),
    ...otherColumns,
  }),
  scope: ['competition_id', 'season'],
  // Not the person, so that a stand-in replaces the official who was first named.
  key: ['api_match_id', 'official_number'],
  retires: 'never',
});

export const standings = defineDataset({
  name: 'football_data_org_standings',
  description: 'A row of a league or group table of football-data.org.',
  schema: z.object({
    ...seasonFields,
    stage: field.string('REGULAR_SEASON, GROUP_STAGE or ALL.'),
    table_type: field.string('TOTAL, HOME or AWAY.'),
    group_name: field.string('The group, such as Group A, or ALL in a competition that has none.'),
    ...teamFields,
    table_position: field.integer('Place in the table. Teams can share one.'),
    played_games: field.integer('Matches played.'),
    won: field.integer('Matches won.'),
    draw: field.integer('Matches drawn.'),
    lost: field.integer('Matches lost.'),
    points: field.integer('Points, after any deduction.'),
    goals_for: field.integer('Goals scored.'),
    goals_against: field.integer('Goals conceded.'),
    goal_difference: field.integer('Goals scored minus goals conceded.'),
    form: field.string('The latest results, such as W,D,L.'),
    ...currentMatchday,
    games_in_reply: field.integer('The sum of played_games over the TOTAL tables of the reply.'),
    ...otherColumns,
  }),
  scope: ['competition_id', 'season'],
  key: ['stage', 'table_type', 'group_name', 'api_team_id'],
  retires: 'missing',
  // Of the whole reply: rows from two days would not make one table.
  progress: (row) => gamesAsProgress(row.games_in_reply, row.current_matchday),
});

export const scorers = defineDataset({
  name: 'football_data_org_scorers',
  description: "A player in a season's list of scorers at football-data.org.",
  schema: z.object({
    ...seasonFields,
    ...personFields,
    ...personDetails,
    ...teamFields,
    ...currentMatchday,
    played_matches: field.integer('Matches played.'),
    goals: field.integer('Goals, with those from penalties.'),
    assists: field.integer('Assists. The provider sends null for none.'),
    penalties: field.integer('Goals from penalties. The provider sends null for none.'),
    ...otherColumns,
  }),
  scope: ['competition_id', 'season'],
  key: ['person_id', 'api_team_id'],
  retires: 'missing',
  progress: (row) => gamesAsProgress(row.played_matches, row.current_matchday),
});

export const persons = defineDataset({
  name: 'football_data_org_persons',
  description: 'A player or official of football-data.org who was asked for by id.',
  schema: z.object({
    ...personFields,
    ...personDetails,
    ...teamFields,
    contract_start_month: field.string('When the contract with the team began, as 2024-07.'),
    contract_end_month: field.string('When it ends.'),
    ...lastUpdated,
    ...otherColumns,
  }),
  scope: [],
  key: ['person_id'],
  retires: 'never',
});
