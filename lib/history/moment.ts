import { z } from 'zod';
import { ExpectedError, UsageError } from '../base/errors.ts';
import { countOf } from '../base/text.ts';
import { getAllJson } from '../landing/file-store.ts';
import type { Lake } from '../pipeline/lake.ts';
import type { Run } from '../pipeline/run.ts';
import { openRunsPrefix } from '../pipeline/start.ts';
import { readHorizon } from './horizon.ts';

export interface RunSpan {
  id: string;
  startedAt: string;
  /** Absent for a run that is under way or was interrupted. */
  finishedAt?: string;
}

const runIdForm = /^\d{8}T\d{9}Z(-[0-9a-f]*)?$/;
const timeSchema = z.union([z.iso.date(), z.iso.datetime({ local: true, offset: true })]);

/** Every run, oldest first, with those that no later run has yet written into ops.runs. */
export async function readRunSpans({ store, engine }: Lake): Promise<RunSpan[]> {
  const open = await getAllJson<Run>(store, openRunsPrefix);
  const spans = new Map<string, RunSpan>(
    [...open.values()].map(({ id, startedAt }) => [id, { id, startedAt }]),
  );
  const { rows } = await engine.run(
    `select run_id, started_at, finished_at from ${engine.dialect.tableName('ops.runs')}`,
  );
  for (const row of rows) {
    const id = String(row.run_id);
    spans.set(id, { id, startedAt: String(row.started_at), finishedAt: row.finished_at?.toString() });
  }
  return [...spans.values()].sort((a, b) => a.startedAt.localeCompare(b.startedAt));
}

/** The tables stay as a run left them until the next one starts. */
export function lastInstantOf(runs: RunSpan[], runId: string): string {
  return runs[runs.findIndex(({ id }) => id === runId) + 1]?.startedAt ?? new Date().toISOString();
}

function afterRun(runs: RunSpan[], text: string): string {
  const run = runs.find(({ id }) => id.startsWith(text));
  if (!run) throw new UsageError(`This lake has no run ${text}. \`pitchlake history\` lists its runs.`);
  return lastInstantOf(runs, run.id);
}

function parseTime(text: string): string {
  const time = text
    .trim()
    .replace(' ', 'T')
    .replace(/ ?UTC$/, 'Z')
    .replace(/(T\d\d:\d\d)(?=[Z+-]|$)/, '$1:00');
  if (!timeSchema.safeParse(time).success) {
    throw new UsageError(
      `"${text}" is neither a run's id, as \`pitchlake history\` lists them, nor a time such as 2026-03-01T18:30 (UTC).`,
    );
  }
  return new Date(/T[\d:.]+$/.test(time) ? `${time}Z` : time).toISOString();
}

/** In the middle of a run some tables are new and some old, so a time within one means just before it. */
function betweenRuns(runs: RunSpan[], time: string): string {
  const latest = runs.findLast(({ startedAt }) => startedAt <= time);
  return latest?.finishedAt && time < latest.finishedAt ? latest.startedAt : time;
}

/** The instant that a run's id or a time stands for. It refuses one to which the lake cannot go back. */
export async function instantOfMoment(lake: Lake, text: string): Promise<string> {
  const runs = await readRunSpans(lake);
  const instant = runIdForm.test(text) ? afterRun(runs, text) : betweenRuns(runs, parseTime(text));
  const horizon = await readHorizon(lake);
  if (instant < horizon) {
    throw new ExpectedError(
      `${text} is past the history that this lake keeps: ${countOf(lake.config.history.days, 'day')} ` +
        `(history.days), and nothing from before ${horizon}. \`pitchlake history\` shows the runs within reach.`,
    );
  }
  const [first] = runs;
  if (!first || instant <= first.startedAt) {
    throw new ExpectedError(`At ${text} the lake's first run had not ended, so it had no tables.`);
  }
  return instant;
}
