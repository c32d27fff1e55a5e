import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pMap from 'p-map';
import { readUserFiles } from '../input/user-files.ts';
import { finishRun, type RunSummary } from '../ops/finish.ts';
import { buildModel } from '../pipeline/build.ts';
import { fetchLane } from '../pipeline/fetch.ts';
import type { Lake } from '../pipeline/lake.ts';
import { loadSource } from '../pipeline/load.ts';
import { planSource } from '../pipeline/plan.ts';
import { receiveFiles } from '../pipeline/receive.ts';
import { newRun, type Run, type RunRequest } from '../pipeline/run.ts';
import { prepareTables, startRun } from '../pipeline/start.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';
import { localAlerting } from './alerting.ts';
import { type LocalLake, writeLocalLake } from './lake.ts';
import { alsoToFile } from './log-file.ts';
import { expireFiles } from './maintain.ts';

export interface LocalRequest extends RunRequest {
  /** The user's own files, folders and archives. */
  paths?: string[];
  /** By the name of the environment variable that holds each. */
  secrets?: Record<string, string | undefined>;
}

export function logFileOf(folder: string, runId: string): string {
  return join(folder, 'logs', `${runId}.log`);
}

async function fetchSource(lake: Lake, run: Run, source: Source, secret?: string): Promise<void> {
  const workThrough = async (lane: string): Promise<void> => {
    for (;;) {
      const { isDone, waitSeconds } = await fetchLane(lake, run, source, lane, secret);
      if (isDone) return;
      lake.log.progress(`Waiting ${waitSeconds} s for the rate limit of ${source.name}`);
      await sleep(waitSeconds * 1000);
    }
  };
  for (;;) {
    const lanes = await planSource(lake, run, source);
    if (lanes.length === 0) return;
    await Promise.all(lanes.map(workThrough));
  }
}

/** The whole pipeline in one process: the steps that the state machine calls on AWS, in the same order. */
export function runLocally(
  local: LocalLake,
  { paths = [], secrets = {}, ...request }: LocalRequest,
): Promise<RunSummary> {
  const levels = local.graph.levels(request.select);
  const run = newRun(request);
  return writeLocalLake(local, `run ${run.id}, started by ${run.startedBy}`, async (opened) => {
    const lake = { ...opened, log: alsoToFile(local.log, logFileOf(local.folder, run.id)) };
    await startRun(lake, run);
    if (paths.length > 0) await receiveFiles(lake, run, readUserFiles(paths, [local.folder]));
    const fetched = sources.filter(({ name }) => run.sources.includes(name));
    await Promise.all(
      fetched.map((source) =>
        fetchSource(lake, run, source, secrets[source.fetcher?.secret?.variable ?? '']),
      ),
    );

    await prepareTables(lake);
    for (const source of sources) await loadSource(lake, run, source);
    for (const level of levels) await pMap(level, (name) => buildModel(lake, run, name), { concurrency: 3 });
    const summary = await finishRun(lake, run, localAlerting(local, secrets));
    await Promise.all([
      lake.engine.restoreDescriptions(lake.graph.upstreamOf(request.select)),
      expireFiles(lake),
    ]);
    return summary;
  });
}
