import { groupBy } from '../base/collections.ts';
import { countOf } from '../base/text.ts';
import type { Config } from '../config/schema.ts';
import { type PaceState, slowestPace } from '../http/pace.ts';
import { deleteAll, getAllJson, getJson, putJson } from '../landing/file-store.ts';
import type { Source, TaskHistory } from '../sources/source.ts';
import type { LakeFiles } from './lake.ts';
import { type Lane, lanesPrefix } from './lanes.ts';
import type { Run } from './run.ts';
import { StepReport } from './step-report.ts';

/** What a source's fetching remembers. */
interface FetchState {
  history: Record<string, TaskHistory>;
  /** The latest run to fetch, and the paths that it has planned so far. */
  runId: string;
  planned: string[];
  isStopped: boolean;
  /** The server's limit knows nothing of rounds and runs, so each starts where the last left off. */
  pace?: PaceState;
}

/** Whether a run that names no source fetches this one. */
export function isEnabled({ name, fetcher }: Source, config: Config, hasSecret: boolean): boolean {
  if (!fetcher) return false;
  return config.sources[name]?.enabled ?? (fetcher.isOnByDefault && (!fetcher.secret || hasSecret));
}

/** Takes in what a lane did. A dead run's lane adds to the history alone, and its other tasks are planned again. */
function absorb(source: Source, lane: Lane, state: FetchState, report: StepReport): void {
  for (const [index, { history }] of lane.results.entries()) {
    const path = lane.tasks[index]?.task.path;
    if (path && history) state.history[path] = history;
  }
  if (lane.runId !== state.runId) return;
  for (const { warning, failure, isUnchanged, stopsSource } of lane.results) {
    if (warning) report.warn(warning);
    if (failure) report.fail(failure);
    if (isUnchanged) report.countFiles('unchanged');
    state.isStopped ||= stopsSource ?? false;
  }
  const undone = lane.tasks.length - lane.results.length;
  if (undone > 0 && !state.isStopped)
    report.fail(`${source.name}: its fetcher died with ${countOf(undone, 'task')} undone`);
}

/**
 * Closes the source's last round of tasks and plans the next.
 * Returns the keys of the lanes to fetch, which may all run at once. None means that the source is done.
 */
export async function planSource(lake: LakeFiles, run: Run, source: Source): Promise<string[]> {
  const { store, config } = lake;
  const { fetcher } = source;
  if (!fetcher) return [];
  const stateKey = `state/fetches/${source.name}.json`;
  const saved = await getJson<FetchState>(store, stateKey);
  const state: FetchState =
    saved?.runId === run.id
      ? saved
      : { history: saved?.history ?? {}, runId: run.id, planned: [], isStopped: false, pace: saved?.pace };

  const report = new StepReport(lake, run, source.name);
  const finishedLanes = await getAllJson<Lane>(store, lanesPrefix(source));
  for (const lane of finishedLanes.values()) absorb(source, lane, state, report);
  state.pace = slowestPace([...finishedLanes.values()].map(({ pace }) => pace)) ?? state.pace;

  const history = new Map(Object.entries(state.history));
  const context = { settings: config.sources[source.name], today: run.today, runId: run.id, history };
  const planned = new Set(state.planned);
  const due = new Map((state.isStopped ? [] : fetcher.plan(context)).map((task) => [task.path, task]));
  const tasks = [...due.values()].filter(({ path }) => !planned.has(path));

  if (tasks.length === 0 && history.size > 0 && [...history.values()].every(({ isAbsent }) => isAbsent)) {
    report.fail(`${source.name} has none of the files that were asked for. Check its baseUrl and settings.`);
    state.history = {};
  }

  const laneCount = Math.min(fetcher.concurrency, tasks.length);
  const shares = groupBy(tasks.entries(), ([index]) => index % laneCount);
  const keys: string[] = [];
  for (const [number, share] of shares) {
    const key = `${lanesPrefix(source)}${run.id}-${planned.size}-${number}.json`;
    const laneTasks = share.map(([, task]) => ({ task, history: history.get(task.path) }));
    const lane: Lane = { runId: run.id, laneCount, tasks: laneTasks, results: [], pace: state.pace };
    await putJson(store, key, lane);
    keys.push(key);
  }
  await report.save();
  await putJson(store, stateKey, { ...state, planned: [...planned, ...tasks.map(({ path }) => path)] });
  await deleteAll(
    store,
    [...finishedLanes.keys()].filter((key) => !keys.includes(key)),
  );
  return keys;
}
