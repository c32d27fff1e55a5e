import { z } from 'zod';
import { unique } from '../../base/collections.ts';
import { daysBetween, type IsoDate } from '../../base/dates.ts';
import type { Competition } from '../../football/competition.ts';
import { competitions } from '../../football/competition-list.ts';
import { competitionIdSchema } from '../../football/competitions.ts';
import { seasonOn, seasonSchema, splitSeason, startYearOf } from '../../football/seasons.ts';
import type { PlanContext, Task } from '../source.ts';
import { firstSeasons } from './leagues.ts';

const bigFive = [
  'england-premier-league',
  'spain-la-liga',
  'italy-serie-a',
  'germany-bundesliga',
  'france-ligue-1',
];
const defaultSeasonCount = 5;
const daysBeforeAskingAgain = 30;

export const settings = z.object({
  competitions: z.array(competitionIdSchema('uk')).default(bigFive),
  seasons: z.array(seasonSchema).optional(),
});

export type Settings = z.infer<typeof settings>;
type Context = PlanContext<Settings>;

function yearsFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

function seasonPath(division: string, startYear: number): string {
  const digits = [startYear, startYear + 1].map((year) => String(year).slice(2)).join('');
  return `/mmz4281/${digits}/${division}.csv`;
}

/** The years in which the wanted seasons began. A list that once reached the present keeps up with it. */
function wantedYears(competition: Competition, { settings, today, history }: Context): number[] {
  const yearOn = (date: IsoDate): number => startYearOf(seasonOn(date, competition));
  const pathOf = (year: number): string => seasonPath(competition.codes.uk ?? '', year);
  const listed =
    settings.seasons?.map(startYearOf) ?? yearsFrom(yearOn(today) - defaultSeasonCount + 1, yearOn(today));
  const newest = Math.max(...listed);
  const firstAsked = history.get(pathOf(newest))?.firstDate;
  const later = firstAsked && yearOn(firstAsked) <= newest ? yearsFrom(newest + 1, yearOn(today)) : [];
  const firstYear = firstSeasons[competition.codes.uk ?? ''] ?? 0;
  return unique([...listed, ...later]).filter((year) => year >= firstYear);
}

/** A season's file can change until it has been fetched once after the season's end. */
function divisionTasks(competition: Competition, context: Context): Task[] {
  return wantedYears(competition, context).flatMap((year) => {
    const path = seasonPath(competition.codes.uk ?? '', year);
    const past = context.history.get(path);
    const isSettled =
      past &&
      startYearOf(seasonOn(past.lastDate, competition)) > year &&
      (!past.isAbsent || daysBetween(past.lastDate, context.today) < daysBeforeAskingAgain);
    return isSettled ? [] : [{ path, context: { competition: competition.id, season: splitSeason(year) } }];
  });
}

/** The fixtures files list every league. Only those whose results will follow are taken from them. */
function fixtureTasks(path: string, followed: Competition[]): Task[] {
  return followed.length > 0 ? [{ path, context: { competitions: followed.map(({ id }) => id) } }] : [];
}

export function plan(context: Context): Task[] {
  const wanted = competitions.filter(({ id }) => context.settings.competitions.includes(id));
  const divisions = wanted.filter(({ codes }) => codes.uk && codes.uk in firstSeasons);
  const extraLeagues = wanted.filter((competition) => !divisions.includes(competition));
  const isFollowed = (division: Competition): boolean =>
    wantedYears(division, context).includes(startYearOf(seasonOn(context.today, division)));
  return [
    ...divisions.flatMap((division) => divisionTasks(division, context)),
    // An extra league has one file for all its seasons.
    ...extraLeagues.map(({ id, codes }) => ({ path: `/new/${codes.uk}.csv`, context: { competition: id } })),
    ...fixtureTasks('/fixtures.csv', divisions.filter(isFollowed)),
    ...fixtureTasks('/new_league_fixtures.csv', extraLeagues),
  ];
}
