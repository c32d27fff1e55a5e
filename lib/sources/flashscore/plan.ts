import { z } from 'zod';
import { addDays, daysBetween, type IsoDate } from '../../base/dates.ts';
import { competitions } from '../../football/competition-list.ts';
import { type Competition, competitionIdSchema } from '../../football/competitions.ts';
import { type Season, seasonOn, seasonSchema, startYearOf } from '../../football/seasons.ts';
import { FetchError } from '../../http/errors.ts';
import type { Findings } from '../findings.ts';
import type { PlanContext, Review, Task } from '../source.ts';
import { matches } from './datasets.ts';
import { listPath, statisticsPath } from './site.ts';

export const settings = z.object({
  competitions: z
    .array(competitionIdSchema('flashscore'))
    .default(competitions.filter(({ codes }) => codes.flashscore).map(({ id }) => id)),
  /** Earlier seasons to load besides the current one. */
  seasons: z.array(seasonSchema).default([]),
  days: z.int().min(0).default(3),
  language: z.enum(['en', 'pt']).default('en'),
  statistics: z.boolean().default(true),
  browserPath: z.string().optional(),
});
export type Settings = z.infer<typeof settings>;

type FinishedMatch = [id: string, date: IsoDate, teamAddresses?: string];

/** What a page of results leaves for later plans. */
export interface Note {
  /** It went back as far as it was meant to. */
  isWhole: boolean;
  season?: Season;
  finished: FinishedMatch[];
}

type Context = PlanContext<Settings, Note>;

/** Some matches never get statistics, so the asking has to end. */
const daysToAskAgain = 7;

function pathOf([id, , teamAddresses]: FinishedMatch, { settings }: Context): string {
  return statisticsPath(settings.language, id, teamAddresses);
}

/** The site revises statistics for a while, so those of the last `days` days are taken again once a day. */
function needsStatistics(match: FinishedMatch, context: Context): boolean {
  const { settings, today, history } = context;
  if (!settings.statistics) return false;
  const past = history.get(pathOf(match, context));
  if (!past) return true;
  if (past.isAbsent) return daysBetween(past.firstDate, today) <= daysToAskAgain;
  return past.lastDate < today && daysBetween(match[1], today) <= settings.days;
}

/** The page of results, and the statistics that its last copy calls for. */
function resultsTasks(competition: Competition, context: Context, earlierSeason?: Season): Task[] {
  const path = listPath(context.settings.language, competition, 'results', earlierSeason);
  const past = context.history.get(path);
  const note = past?.note;
  const due = note?.finished.filter((match) => needsStatistics(match, context)) ?? [];
  const statisticsTasks = due.map((match) => ({
    path: pathOf(match, context),
    context: { competition: competition.id, season: note?.season ?? '', match: match[0] },
  }));
  const page = { path, context: { competition: competition.id, list: 'results' } };
  if (!past || !note?.isWhole) return [page, ...statisticsTasks];
  if (earlierSeason) return statisticsTasks;
  // Counted from the last run, and back to any match that lacks statistics, so that the next note has it too.
  const starts = [past.lastDate, context.today].map((day) => addDays(day, -context.settings.days));
  const [since = context.today] = [...starts, ...due.map(([, date]) => date)].sort();
  return [{ path, context: { ...page.context, since } }, ...statisticsTasks];
}

function earlierSeasons(competition: Competition, { settings, today }: Context): Season[] {
  const current = seasonOn(today, competition);
  return settings.seasons.filter(
    (season) => season.length === current.length && startYearOf(season) < startYearOf(current),
  );
}

export function plan(context: Context): Task[] {
  const { language } = context.settings;
  const tasks = competitions
    .filter(({ id }) => context.settings.competitions.includes(id))
    .flatMap((competition): Task[] => [
      {
        path: listPath(language, competition, 'fixtures'),
        context: { competition: competition.id, list: 'fixtures' },
      },
      ...[undefined, ...earlierSeasons(competition, context)].flatMap((season) =>
        resultsTasks(competition, context, season),
      ),
    ]);
  // Lists first, so that a run that is stopped has every competition's results.
  return [...tasks.filter((task) => task.context?.list), ...tasks.filter((task) => !task.context?.list)];
}

export function review({ context }: Task, findings: Findings): Review<Note> {
  if (!context?.list) return {};
  const records = findings.recordsOf(matches);
  const own = records.filter((record) => record.competition_id === context.competition);
  if (records[0] && own.length === 0) {
    throw new FetchError(`the site sent the page of another competition (${records[0].competition_id})`);
  }
  if (context.list === 'fixtures') return {};
  const finished = own
    .filter(({ status }) => status === 'finished')
    .map(
      (record): FinishedMatch => [
        record.match_id ?? '',
        record.match_date ?? '',
        record.team_addresses ?? '',
      ],
    );
  return { note: { isWhole: !findings.isPartial, season: own[0]?.season ?? undefined, finished } };
}
