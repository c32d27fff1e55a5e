import { type FileStore, getJson, putJson } from '../landing/file-store.ts';
import type { CheckResult } from '../pipeline/step-report.ts';
import type { OpenProblem } from './problem.ts';

export const healthPrefix = 'state/health/';
const stateKey = `${healthPrefix}state.json`;

export interface SourceState {
  /** The first run that tried to fetch it. */
  firstFetchAt?: string;
  /** The latest run that fetched and loaded it without a failure, whether or not anything was new. */
  fetchedAt?: string;
  /** The latest run that loaded files of it without a failure. */
  loadedAt?: string;
}

export interface LastRun {
  id: string;
  status: string;
  finishedAt: string;
  seconds: number;
  bytesScanned: number;
  costUsd: number;
}

/** What the runs so far have found. `status` needs no table, so it answers while a run builds and costs nothing. */
export interface HealthState {
  lastRun?: LastRun;
  sources: Record<string, SourceState>;
  /** All but staleness, which comes about between runs and is judged when asked. */
  problems: OpenProblem[];
  /** Of each table's latest build or load. */
  failingChecks: CheckResult[];
}

export async function readHealthState(store: FileStore): Promise<HealthState> {
  return (await getJson<HealthState>(store, stateKey)) ?? { sources: {}, problems: [], failingChecks: [] };
}

export function writeHealthState(store: FileStore, state: HealthState): Promise<void> {
  return putJson(store, stateKey, state);
}
