import { z } from 'zod';
import { daysBetween } from '../../base/dates.ts';
import type { PlanContext, Task } from '../source.ts';

export const settings = z.object({ details: z.boolean().default(false) });

export type Settings = z.infer<typeof settings>;

/** What a page of a list held. */
export interface PageNote {
  ids: number[];
  listSize: number;
  /** Where the next page starts, unless this is the last. */
  nextOffset?: number;
}

type Context = PlanContext<Settings, PageNote>;

const pageSize = 500;
const generationListPath = '/api/v2/generation?limit=100';
const daysBeforeAskingAgain = 30;

/** The first page, and each that this run has been led to since. */
function listPages({ today, runId, history }: Context): { task: Task; note?: PageNote }[] {
  const pages = [];
  let offset: number | undefined = 0;
  while (offset !== undefined) {
    const path: string = `/api/v2/pokemon?limit=${pageSize}&offset=${offset}`;
    const past = history.get(path);
    const note: PageNote | undefined = past?.lastRunId === runId ? past.note : undefined;
    // With the day in its context, a page is loaded each day even if its bytes are the same.
    pages.push({ task: { path, context: { today, offset } }, note });
    offset = note?.nextOffset;
  }
  return pages;
}

/** A generation gains species only when the list gains Pokémon, so it is read once for each size of the list. */
function generationTasks(listSize: number, { history }: Context): Task[] {
  const ids = history.get(generationListPath)?.note?.ids ?? [];
  return [generationListPath, ...ids.map((id) => `/api/v2/generation/${id}/`)]
    .filter((path) => history.get(path)?.copy?.context?.listSize !== listSize)
    .map((path) => ({ path, context: { listSize } }));
}

function detailTasks(ids: number[], { today, history }: Context): Task[] {
  return ids.flatMap((id) => {
    const path = `/api/v2/pokemon/${id}/`;
    const past = history.get(path);
    const isDue = !past || (past.isAbsent && daysBetween(past.lastDate, today) >= daysBeforeAskingAgain);
    return isDue ? [{ path }] : [];
  });
}

/** The rest waits for the last page, so that an API that is failing is not asked for more. */
export function plan(context: Context): Task[] {
  const pages = listPages(context);
  const lastPage = pages.at(-1)?.note;
  if (!lastPage) return pages.map(({ task }) => task);
  const ids = context.settings.details ? pages.flatMap(({ note }) => note?.ids ?? []) : [];
  return [...generationTasks(lastPage.listSize, context), ...detailTasks(ids, context)];
}
