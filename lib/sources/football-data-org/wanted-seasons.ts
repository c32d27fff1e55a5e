import { unique } from '../../base/collections.ts';
import { addDays, type IsoDate } from '../../base/dates.ts';
import type { Competition } from '../../football/competition.ts';
import { competitionById } from '../../football/competitions.ts';
import { type Season, seasonOn, startYearOf } from '../../football/seasons.ts';
import type { PlanContext } from '../source.ts';
import { competitionsPath, readSeasonPath, seasonPath } from './paths.ts';
import type { Note } from './review.ts';
import { type Settings, worldCupLeagues } from './settings.ts';

export type Context = PlanContext<Settings, Note>;

/** A year of each tournament that is held every fourth year. */
const tournamentYears: Record<string, number> = { 'world-cup': 1930, 'european-championship': 1960 };
/** By then the provider has surely opened a season that the calendar says has begun. */
const daysToOpenSeason = 60;

function yearsSinceHeld({ id }: Competition, year: number): number {
  return (year - (tournamentYears[id] ?? year)) % 4;
}

function yearOn(date: IsoDate, competition: Competition): number {
  const year = startYearOf(seasonOn(date, competition));
  return year - yearsSinceHeld(competition, year);
}

/** The provider's word, or the calendar's where the list of competitions is missing or out of date. */
export function currentYear(competition: Competition, { history, today }: Context): number {
  const listed = history.get(competitionsPath)?.note?.currentYears?.[competition.codes.org ?? ''];
  if (listed === undefined) return yearOn(today, competition);
  return Math.max(listed, yearOn(addDays(today, -daysToOpenSeason), competition));
}

/** Of `[2025/2026, 2026]` a league takes the first and a tournament the second. A list of one form serves both. */
function configuredYears(competition: Competition, seasons: Season[]): number[] {
  const ownForm = seasons.filter((season) => season.includes('/') !== Boolean(competition.isCalendarYear));
  const isTournament = competition.id in tournamentYears;
  return (ownForm.length > 0 ? ownForm : seasons).map((season) =>
    isTournament ? Number(season.slice(-4)) : startYearOf(season),
  );
}

/** A list that reached the present when it was first fetched keeps up with it. */
function laterYears(competition: Competition, newest: number, context: Context): number[] {
  const firstAsked = context.history.get(
    seasonPath(competition.codes.org ?? '', newest, 'matches'),
  )?.firstDate;
  if (!firstAsked || yearOn(firstAsked, competition) > newest) return [];
  const length = Math.max(0, currentYear(competition, context) - newest);
  return Array.from({ length }, (_, index) => newest + 1 + index);
}

function defaultYears(competition: Competition, context: Context): number[] {
  const worldCup = context.settings.competitions.includes('world-cup') && competitionById('world-cup');
  const beforeWorldCup =
    worldCup && worldCupLeagues.includes(competition.id) ? [currentYear(worldCup, context) - 1] : [];
  const current = currentYear(competition, context);
  // A season that was once current is followed to its end.
  const begun = [...context.history.keys()]
    .flatMap((path) => readSeasonPath(path) ?? [])
    .filter(({ code }) => code === competition.codes.org);
  return [current, ...beforeWorldCup.filter((year) => year < current), ...begun.map(({ year }) => year)];
}

/** The years in which the wanted seasons of a competition start. */
export function wantedYears(competition: Competition, context: Context): number[] {
  if (!context.settings.seasons) return unique(defaultYears(competition, context));
  const listed = configuredYears(competition, context.settings.seasons);
  return unique([...listed, ...laterYears(competition, Math.max(...listed), context)]).filter(
    (year) => yearsSinceHeld(competition, year) === 0,
  );
}
