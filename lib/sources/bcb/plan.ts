import { z } from 'zod';
import { addMonths, daysBetween, type IsoDate, monthOf } from '../../base/dates.ts';
import type { PlanContext, Task } from '../source.ts';

const monthMessage = 'expected a month such as 2024-01';

export const settings = z.object({
  // The default is the first month of the cattle price series.
  from: z
    .string(monthMessage)
    .regex(/^(19|20)\d\d-(0[1-9]|1[0-2])$/, monthMessage)
    .default('1997-07'),
});

export type Settings = z.infer<typeof settings>;

/** The months that one reply covered: from the first that was asked for to the last that it had. */
export interface Span {
  first: IsoDate;
  last: IsoDate;
}

/** So that the twelve-month figure is there from the first month. */
const leadInMonths = 12;
/** Asked for again on every run, in case they were revised. */
const overlapMonths = 12;

function earlierOf(a: IsoDate, b: IsoDate): IsoDate {
  return daysBetween(a, b) > 0 ? a : b;
}

function laterOf(a: IsoDate, b: IsoDate): IsoDate {
  return daysBetween(a, b) > 0 ? b : a;
}

/** The month up to which earlier replies cover the time since `start` without a gap. */
function coveredUntil(start: IsoDate, spans: Span[]): IsoDate {
  return spans
    .toSorted((a, b) => a.first.localeCompare(b.first))
    .reduce((until, { first, last }) => (first <= until ? laterOf(until, last) : until), start);
}

function dayFirst(date: IsoDate): string {
  return date.split('-').reverse().join('/');
}

export function plan({ settings, today, runId, history }: PlanContext<Settings, Span>): Task[] {
  const answered = [...history.values()];
  if (answered.some(({ lastRunId }) => lastRunId === runId)) return [];

  // Values are dated the first of their month, so the request stays the same all month.
  const last = monthOf(today);
  const start = addMonths(`${settings.from}-01`, -leadInMonths);
  const spans = answered.flatMap(({ note }) => note ?? []);
  const covered = earlierOf(coveredUntil(start, spans), last);
  const first = laterOf(start, addMonths(covered, -overlapMonths));
  if (first > last) return [];
  const query = `formato=json&dataInicial=${dayFirst(first)}&dataFinal=${dayFirst(last)}`;
  return [{ path: `/dados/serie/bcdata.sgs.433/dados?${query}`, context: { first } }];
}
