import { randomBytes } from 'node:crypto';
import { compactInstant, type IsoDate } from '../base/dates.ts';
import { type Release, release } from '../base/package.ts';

export interface Restore {
  /** What was loaded from this instant on is withdrawn, and what was withdrawn since is loaded again. */
  instant: string;
  sources: string[];
}

/** What was asked of a run. */
export interface RunRequest {
  /** What started it: a command's name, the schedule or the inbox. */
  trigger: string;
  startedBy: string;
  /** The names of the sources to fetch. Every source's waiting files are loaded in any case. */
  sources: string[];
  /** The day to take as today. */
  today?: IsoDate;
  /** Rebuild every table from the raw files. */
  isFullRefresh?: boolean;
  /** Build only these tables and what they are made from. */
  select?: string[];
  restore?: Restore | null;
}

/** Plain data, small enough to pass from state to state. */
export interface Run extends Required<RunRequest> {
  id: string;
  startedAt: string;
  release: Release;
}

export function newRun(request: RunRequest): Run {
  const startedAt = new Date().toISOString();
  return {
    ...request,
    id: `${compactInstant(startedAt)}-${randomBytes(2).toString('hex')}`,
    startedAt,
    release,
    today: request.today ?? startedAt.slice(0, 10),
    isFullRefresh: request.isFullRefresh ?? false,
    select: request.select ?? [],
    restore: request.restore ?? null,
  };
}
