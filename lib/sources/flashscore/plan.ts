import { z } from 'zod';
import { addDays, daysBetween, type IsoDate } from '../../base/dates.ts';
import { competitions } from '../../football/competition-list.ts';
import { competitionById, competitionIdSchema } from '../../football/competitions.ts';
import { type Season, seasonOn, seasonSchema } from '../../football/seasons.ts';
import { FetchError } from '../../http/errors.ts';
import type { Findings } from '../findings.ts';
import type { PlanContext, Review, Task } from '../source.ts';
import { matches } from './datasets.ts';
import { editions, type List, listPath, statisticsPath } from './site.ts';

const listedId = competitionIdSchema('flashscore');

/** An id from the list, or any other competition by its part of the site's address: `ukraine/premier-league`. */
const competitionSchema = z.string().superRefine((name, context) => {
  const issue = /^[a-z\d-]+\/[a-z\d-]+$/.test(name) ? undefined : listedId.safeParse(name).error?.issues[0];
  if (issue)
    context.addIssue(`${issue.message} Or give its address on the site, as in ukraine/premier-league.`);
});

export const settings = z.object({
  competitions: z
    .array(competitionSchema)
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
  competition?: string;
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

function addressOf(name: string, { settings }: Context): string {
  return competitionById(name)?.codes[editions[settings.language].code] ?? name;
}

function listTask(name: string, list: List, context: Context, season?: Season): Task {
  return {
    path: listPath(context.settings.language, addressOf(name, context), list, season),
    context: { list, ...(competitionById(name) && { competition: name }) },
  };
}

/** The page of results, and the statistics that its last copy calls for. */
function resultsTasks(name: string, context: Context, earlierSeason?: Season): Task[] {
  const page = listTask(name, 'results', context, earlierSeason);
  const past = context.history.get(page.path);
  if (!past?.note) return [page];
  const { isWhole, competition = '', season = '', finished } = past.note;
  const due = finished.filter((match) => needsStatistics(match, context));
  const statisticsTasks = due.map((match) => ({
    path: pathOf(match, context),
    context: { competition, season, match: match[0] },
  }));
  if (!isWhole) return [page, ...statisticsTasks];
  if (earlierSeason) return statisticsTasks;
  // Counted from the last run, and back to any match that lacks statistics, so that the next note has it too.
  const starts = [past.lastDate, context.today].map((day) => addDays(day, -context.settings.days));
  const [since = context.today] = [...starts, ...due.map(([, date]) => date)].sort();
  return [{ ...page, context: { ...page.context, since } }, ...statisticsTasks];
}

/** Those before the season that the site shows as the current one, and of its kind. */
function earlierSeasons(name: string, context: Context): Season[] {
  const competition = competitionById(name);
  const shown = context.history.get(listTask(name, 'results', context).path)?.note?.season;
  const current = shown ?? (competition && seasonOn(context.today, competition));
  return context.settings.seasons.filter((season) => season.length === current?.length && season < current);
}

export function plan(context: Context): Task[] {
  const tasks = context.settings.competitions.flatMap((name) => [
    listTask(name, 'fixtures', context),
    ...[undefined, ...earlierSeasons(name, context)].flatMap((season) => resultsTasks(name, context, season)),
  ]);
  // Lists first, so that a run that is stopped has every competition's results.
  return [...tasks.filter((task) => task.context?.list), ...tasks.filter((task) => !task.context?.list)];
}

export function review({ context }: Task, findings: Findings): Review<Note> {
  if (!context?.list) return {};
  const records = findings.recordsOf(matches);
  const sent = records[0]?.competition_id;
  const own = records.filter((record) => record.competition_id === (context.competition ?? sent));
  if (sent && own.length === 0)
    throw new FetchError(`the site sent the page of another competition (${sent})`);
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
  const [competition, season] = [own[0]?.competition_id ?? undefined, own[0]?.season ?? undefined];
  return { note: { isWhole: !findings.isPartial, competition, season, finished } };
}
