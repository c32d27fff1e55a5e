import { z } from 'zod';
import { defineDataset, field } from '../dataset.ts';

const fixtureFields = {
  source_match_id: field.string(
    'Digest of the competition, season, day and teams. The site has no ids of its own.',
  ),
  competition_id: field.string('The competition that the Div, or the Country and League, stand for.'),
  season: field.string('The Season column, or else the season in which the dates of the file fall.'),
  championship: field.string('English name of the competition.'),
  country: field.string('Country of the competition.'),
  match_date: field.date('The day at the ground. The Date column is the day in the UK.'),
  match_datetime: field.timestamp('Date and Time, converted from UK time to UTC.'),
  home_team: field.string('HomeTeam, Home or HT.'),
  away_team: field.string('AwayTeam, Away or AT.'),
  referee: field.string('Name of the referee.'),
  odds: field.string(
    'Quotes parted by semicolons. Each is bookmaker, market (R result, T total goals, H handicap), ' +
      'timing (O opening, C closing), line and three prices, parted by commas.',
  ),
  other_columns: field.string('The cells of any other column, as a JSON object.'),
};

/** By the site's own column names, in lower case. */
export const resultFields = {
  fthg: field.integer('Home goals at full time: FTHG or HG.'),
  ftag: field.integer('Away goals at full time: FTAG or AG.'),
  ftr: field.string('The result letter at full time: FTR or Res.'),
  htr: field.string('The result letter at half time.'),
  attendance: field.integer('Size of the crowd.'),
  hxg: field.double('Home expected goals.'),
  axg: field.double('Away expected goals.'),
  hthg: field.integer('Home goals at half time.'),
  htag: field.integer('Away goals at half time.'),
  hs: field.integer('Home shots.'),
  ashots: field.integer('Away shots. The site calls it AS, which is an SQL keyword.'),
  hst: field.integer('Home shots on target.'),
  ast: field.integer('Away shots on target.'),
  hhw: field.integer('Home shots against the woodwork.'),
  ahw: field.integer('Away shots against the woodwork.'),
  hc: field.integer('Home corners.'),
  ac: field.integer('Away corners.'),
  hf: field.integer('Home fouls committed.'),
  af: field.integer('Away fouls committed.'),
  hfkc: field.integer('Home free kicks conceded.'),
  afkc: field.integer('Away free kicks conceded.'),
  ho: field.integer('Home offsides.'),
  ao: field.integer('Away offsides.'),
  hy: field.integer('Home yellow cards.'),
  ay: field.integer('Away yellow cards.'),
  hr: field.integer('Home red cards.'),
  ar: field.integer('Away red cards.'),
  hbp: field.integer('Home booking points: 10 for a yellow card, 25 for a red.'),
  abp: field.integer('Away booking points.'),
};

export const results = defineDataset({
  name: 'football_data_uk_results',
  description: 'A row of a results file of football-data.co.uk.',
  schema: z.object({
    ...fixtureFields,
    ...resultFields,
  }),
  scope: ['competition_id', 'season'],
  key: ['match_date', 'home_team', 'away_team'],
  retires: 'matches',
  required: ['fthg', 'ftag'],
  inSilver: { tables: ['silver.fact_finished_matches', 'silver.fact_calendar'], by: 'source_match_id' },
  progress: ({ fthg, ftag, home_team, away_team }) =>
    Number((fthg ?? -1) >= 0 && (ftag ?? -1) >= 0 && home_team !== away_team),
});

export const fixtures = defineDataset({
  name: 'football_data_uk_fixtures',
  description: 'The latest row that a fixtures file of football-data.co.uk had for a pairing.',
  schema: z.object(fixtureFields),
  scope: ['competition_id', 'season'],
  // Without the date, so that a fixture that moves replaces itself.
  key: ['home_team', 'away_team'],
  retires: 'never',
});
