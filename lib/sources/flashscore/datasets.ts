import { z } from 'zod';
import type { NewRow } from '../../base/table.ts';
import { defineDataset, field } from '../dataset.ts';
import { statisticList } from './statistic-list.ts';

const competitionFields = {
  competition_id: field.string('The competition that the heading stands for.'),
  season: field.string('The season that the page or record names, or else the one in which its dates fall.'),
};

const fixtureFields = {
  source_match_id: field.string('The competition, the season and the key, joined.'),
  ...competitionFields,
  championship: field.string('English name of the competition.'),
  country: field.string('Country of the competition.'),
  stage: field.string('`regular` for the rounds of a league, or else the kind of play-off or cup round.'),
  round: field.string('The number of the round, or its English name.'),
  match_date: field.date('The day at the ground.'),
  match_datetime: field.timestamp('Kick-off. NULL for a saved page that does not tell its time zone.'),
  home_team: field.string('Name of the home team, without icon text and country code.'),
  away_team: field.string('Name of the away team, without icon text and country code.'),
  home_team_country: field.string('The country that follows the name, or else that of the competition.'),
  away_team_country: field.string('The same for the away team.'),
  record_key: field.string(
    'Both teams and the day in São Paulo, by which a record of statistics names a match.',
  ),
};

/** What a match was read from, the least informative first. */
const readings = ['rendered', 'match-page', 'feed'] as const;
export type Reading = (typeof readings)[number];

export function isPlayed(status: unknown): boolean {
  return status === 'finished' || status === 'awarded';
}

export const matches = defineDataset({
  name: 'flashscore_matches',
  description: 'A match, played or not, from a page or feed of Flashscore.',
  schema: z.object({
    match_id: field.string("The site's id: eight characters, in which case matters."),
    ...fixtureFields,
    status: field.string('scheduled, live, finished, awarded, postponed or cancelled.'),
    home_score: field.integer('Home goals, with extra time and without the shoot-out.'),
    away_score: field.integer('Away goals, with extra time and without the shoot-out.'),
    home_half_time_score: field.integer('Home goals after 90 minutes, less those of the second half.'),
    away_half_time_score: field.integer('Away goals after 90 minutes, less those of the second half.'),
    home_shootout_score: field.integer('Home kicks scored in the shoot-out.'),
    away_shootout_score: field.integer('Away kicks scored in the shoot-out.'),
    team_addresses: field.string("The two teams' part of the address of the match's page."),
    read_from: field.string(`One of ${readings.join(', ')}.`),
  }),
  scope: ['competition_id', 'season'],
  key: ['match_id'],
  // Results and fixtures are separate lists, so no page is a whole season.
  retires: 'never',
  inSilver: { tables: ['silver.fact_finished_matches', 'silver.fact_calendar'], by: 'source_match_id' },
  progress: ({ status, read_from }) => (isPlayed(status) ? 1 + readings.indexOf(read_from as Reading) : 0),
});

const otherFields = { other_columns: field.string('Any other field of the record, as a JSON object.') };

export const resultRecords = defineDataset({
  name: 'flashscore_result_records',
  description: 'A result from a file of Portuguese records that another scraper took from Flashscore.',
  schema: z.object({
    ...fixtureFields,
    home_score: field.integer('Placar da Casa. It has one goal too many for the winner of a shoot-out.'),
    away_score: field.integer('Placar do Visitante, with the same flaw.'),
    ...otherFields,
  }),
  scope: ['competition_id', 'season'],
  key: ['record_key'],
  retires: 'never',
  inSilver: { tables: ['silver.fact_finished_matches'], by: 'source_match_id' },
});

export const calendarRecords = defineDataset({
  name: 'flashscore_calendar_records',
  description: 'The latest row that a calendar of Portuguese records had for a fixture.',
  schema: z.object({
    ...fixtureFields,
    slot: field.string('The round, or the day where there is no round.'),
    ...otherFields,
  }),
  scope: ['competition_id', 'season'],
  // Without the date, so that a fixture that moves replaces itself.
  key: ['slot', 'home_team', 'away_team'],
  retires: 'never',
});

const statisticFields = {
  match_key: field.string("The site's id of the match, or the record_key of a record."),
  is_live: field.boolean('The page says that the match had not ended.'),
  ...Object.fromEntries(
    statisticList.flatMap(({ name, description, isFraction }) =>
      ['home', 'away'].map((side) => [
        `${name}_${side}`,
        (isFraction ? field.double : field.integer)(`${description}: ${side} team.`),
      ]),
    ),
  ),
  other_columns: field.string('Statistics that have no column, as a JSON object by label.'),
};

/** A match's summary tab shows five statistics, which is up to 14 values. Its statistics tab shows many more. */
const mostValuesOfSummary = 14;

function statisticsProgress(record: NewRow): number {
  if (record.is_live) return 0;
  return Object.values(record).filter((value) => typeof value === 'number').length > mostValuesOfSummary
    ? 2
    : 1;
}

export const statistics = defineDataset({
  name: 'flashscore_statistics',
  description: "The statistics of a whole match, from the match's page or the feed that it loads.",
  schema: z.object({ ...competitionFields, ...statisticFields }),
  scope: ['competition_id', 'season'],
  key: ['match_key'],
  retires: 'never',
  progress: statisticsProgress,
});

/** Apart from the others, so that a daily scrape rebuilds only the seasons that it touched. */
export const looseStatistics = defineDataset({
  name: 'flashscore_loose_statistics',
  description:
    'The statistics of a match whose competition the file does not name: a record or a saved feed.',
  schema: z.object(statisticFields),
  scope: [],
  key: ['match_key'],
  retires: 'never',
  progress: statisticsProgress,
});
