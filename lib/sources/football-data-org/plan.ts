import { unique } from '../../base/collections.ts';
import { addDays, daysBetween } from '../../base/dates.ts';
import { competitions } from '../../football/competition-list.ts';
import type { Task } from '../source.ts';
import {
  areasPath,
  competitionsPath,
  personPath,
  type SeasonFeed,
  seasonFeeds,
  seasonPath,
} from './paths.ts';
import { type Context, currentYear, wantedYears } from './wanted-seasons.ts';

interface WantedSeason {
  pathOf(feed: SeasonFeed): string;
  isPast: boolean;
}

const daysBetweenAreas = 90;
const week = 7;
/** How long after a season its figures may still be corrected, and how long an open match is waited for. */
const daysToSettle = { complete: 3, incomplete: 60 };

function isDue(feed: SeasonFeed, { pathOf, isPast }: WantedSeason, { history, today }: Context): boolean {
  const last = history.get(pathOf(feed));
  if (!last) return true;
  const isWeekOld = daysBetween(last.lastDate, today) >= week;
  const schedule = history.get(pathOf('matches'))?.note?.schedule;
  const hadData = !last.isAbsent && !last.note?.isEmpty;
  if (!schedule) return isWeekOld || !isPast;

  const settledDate = addDays(
    schedule.lastDate,
    daysToSettle[schedule.isComplete ? 'complete' : 'incomplete'],
  );
  if (last.lastDate >= settledDate) return !hadData && isWeekOld;
  if (feed === 'matches' || today >= settledDate) return true;
  if (feed === 'teams') return isWeekOld || !hadData;
  return today >= schedule.firstDate;
}

/** The referees and scorers who are in no squad and have never been asked for. */
function unknownPeople(seasons: WantedSeason[], { history }: Context): string[] {
  const peopleIn = (feed: SeasonFeed, from: WantedSeason[]): number[] =>
    from.flatMap(({ pathOf }) => history.get(pathOf(feed))?.note?.people ?? []);
  const inSquads = new Set(peopleIn('teams', seasons));
  // While a season's squads are missing, all its scorers would look unknown.
  const withSquads = seasons.filter(({ pathOf }) => history.get(pathOf('teams'))?.note?.people?.length);
  return unique([...peopleIn('matches', seasons), ...peopleIn('scorers', withSquads)])
    .filter((id) => !inSquads.has(id))
    .map(personPath)
    .filter((path) => !history.has(path));
}

function duePaths(context: Context): string[] {
  const { settings, history, today } = context;
  const areasDate = history.get(areasPath)?.lastDate;
  const areAreasDue = !areasDate || daysBetween(areasDate, today) >= daysBetweenAreas;
  const lists = areAreasDue ? [competitionsPath, areasPath] : [competitionsPath];
  // The first round of the first run learns which seasons are current.
  if (history.size === 0) return lists;

  const seasons = competitions
    .filter(({ id }) => settings.competitions.includes(id))
    .flatMap((competition) =>
      wantedYears(competition, context).map((year) => ({
        pathOf: (feed: SeasonFeed) => seasonPath(competition.codes.org ?? '', year, feed),
        isPast: year < currentYear(competition, context),
      })),
    );
  const feeds = seasons.flatMap((season) =>
    seasonFeeds.filter((feed) => isDue(feed, season, context)).map(season.pathOf),
  );
  return [...lists, ...feeds, ...(settings.persons ? unknownPeople(seasons, context) : [])];
}

export function plan(context: Context): Task[] {
  return duePaths(context).map((path) => ({ path }));
}
