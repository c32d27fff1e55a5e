import { messageOf } from '../base/errors.ts';
import { HttpClient } from '../http/client.ts';
import { FetchError, Pause, SourceStoppedError } from '../http/errors.ts';
import { Document } from '../input/document.ts';
import { type Arrival, announce, contentOf, rawKey } from '../landing/arrivals.ts';
import { getJson, putJson } from '../landing/file-store.ts';
import { Findings } from '../sources/findings.ts';
import type { Session, Source, Task, TaskHistory } from '../sources/source.ts';
import type { LakeFiles } from './lake.ts';
import type { Lane, TaskResult } from './lanes.ts';
import type { Run } from './run.ts';

/** A call saves its progress and returns after this long, well inside a Lambda's time limit. */
const longestCallMs = 240_000;
/** More than one request and all its retries need. A task starts afresh after a pause, so it may never get through. */
const mostPauses = 20;

export interface LaneProgress {
  isDone: boolean;
  /** How long to wait before calling again. */
  waitSeconds: number;
}

interface Fetching {
  lake: LakeFiles;
  run: Run;
  source: Source;
  session: Session;
  http: HttpClient;
  arrivals: Arrival[];
}

async function keepRaw({ lake, source }: Fetching, bytes: Buffer): Promise<string> {
  const key = rawKey(source.name, bytes);
  await lake.store.put(key, bytes);
  return key;
}

async function fetchTask(fetching: Fetching, task: Task, past?: TaskHistory): Promise<TaskResult> {
  const { lake, run, source, session, http } = fetching;
  const origin = http.urlOf(task.path);
  const answered = { firstDate: past?.firstDate ?? run.today, lastDate: run.today, lastRunId: run.id };
  const absent = (reason?: string): TaskResult => ({
    history: { ...answered, isAbsent: true, note: past?.note },
    warning: reason && `${origin}: ${reason}`,
  });

  const answer = await session.fetch(task, past?.copy?.validators);
  if (answer.kind === 'absent') return absent(answer.reason);
  const rawFile = answer.kind === 'file' ? rawKey(source.name, answer.bytes) : past?.copy?.rawFile;
  if (!rawFile) throw new FetchError('the server answered "not modified" for a file that it had not sent');
  const copy = {
    rawFile,
    context: task.context,
    validators: answer.kind === 'file' ? answer.validators : past?.copy?.validators,
  };
  if (past?.copy && contentOf(past.copy) === contentOf(copy)) {
    return { history: { ...past, ...answered, copy }, isUnchanged: true };
  }

  const bytes = answer.kind === 'file' ? answer.bytes : ((await lake.store.get(rawFile)) ?? Buffer.alloc(0));
  if (rawFile !== past?.copy?.rawFile) await keepRaw(fetching, bytes);
  try {
    const document = new Document(bytes, origin, task.context);
    const findings = new Findings();
    await source.parse(document, findings);
    const { absentBecause, note } = source.fetcher?.review?.(task, findings, document, past?.note) ?? {};
    if (absentBecause) return absent(absentBecause);
    fetching.arrivals.push({
      rawFile,
      origin,
      context: task.context,
      fetchedAt: new Date().toISOString(),
      runId: run.id,
    });
    return { history: { ...answered, isAbsent: false, note, copy } };
  } catch (error) {
    return failure(origin, error, rawFile);
  }
}

function failure(origin: string, error: unknown, rawFile?: string): TaskResult {
  const cause = error instanceof Pause ? `the rate limit put it off ${mostPauses} times` : messageOf(error);
  return {
    failure: `${origin} failed: ${cause}${rawFile ? ` (the reply is kept as ${rawFile})` : ''}`,
    stopsSource: error instanceof SourceStoppedError,
  };
}

async function workThrough(fetching: Fetching, lane: Lane): Promise<LaneProgress> {
  const { lake, http } = fetching;
  const deadline = Date.now() + longestCallMs;
  for (const { task, history } of lane.tasks.slice(lane.results.length)) {
    if (lane.results.at(-1)?.stopsSource) break;
    if (Date.now() > deadline) return { isDone: false, waitSeconds: 0 };
    lake.log.progress(`Fetching ${http.urlOf(task.path)}`);
    lake.log.debug(`Fetching ${http.urlOf(task.path)}`);
    try {
      lane.results.push(await fetchTask(fetching, task, history));
    } catch (error) {
      if (error instanceof Pause) {
        lane.pauses = (lane.pauses ?? 0) + 1;
        lake.log.debug(`${http.urlOf(task.path)}: ${error.message}`);
        if (lane.pauses < mostPauses) return { isDone: false, waitSeconds: error.seconds };
      }
      const evidence = error instanceof FetchError ? error.evidence : undefined;
      lane.results.push(
        failure(http.urlOf(task.path), error, evidence && (await keepRaw(fetching, evidence))),
      );
    }
    lane.pauses = 0;
  }
  return { isDone: true, waitSeconds: 0 };
}

/** Works on one lane until it is done, must wait or has used its time. It writes raw files and queues them. */
export async function fetchLane(
  lake: LakeFiles,
  run: Run,
  source: Source,
  laneKey: string,
  secret?: string,
): Promise<LaneProgress> {
  const { fetcher } = source;
  const lane = await getJson<Lane>(lake.store, laneKey);
  if (!lane || !fetcher) return { isDone: true, waitSeconds: 0 };
  const settings = lake.config.sources[source.name];
  const http = new HttpClient({
    baseUrl: settings?.baseUrl ?? fetcher.baseUrlFor?.(settings) ?? fetcher.baseUrl,
    requestsPerMinute: (settings?.requestsPerMinute ?? fetcher.requestsPerMinute) / lane.laneCount,
    log: lake.log,
    pace: lane.pace,
  });
  const session = fetcher.open({ settings, http, secret });
  const fetching: Fetching = { lake, run, source, session, http, arrivals: [] };
  try {
    const progress = await workThrough(fetching, lane);
    // Queued before it is remembered: a death in between fetches a file twice, but cannot lose it.
    await announce(lake.store, source.name, fetching.arrivals);
    await putJson(lake.store, laneKey, { ...lane, pace: http.pace });
    return progress;
  } finally {
    await session.close?.();
  }
}
