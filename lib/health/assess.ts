import { unique } from '../base/collections.ts';
import type { Lake } from '../pipeline/lake.ts';
import type { Run } from '../pipeline/run.ts';
import type { CheckResult, SavedReport } from '../pipeline/step-report.ts';
import { sources } from '../sources/index.ts';
import { lakeProblems } from './lake-rules.ts';
import { hasLapsed, idOf, type OpenProblem, type Problem, ruleOf } from './problem.ts';
import { deliveriesOf, runProblems } from './run-rules.ts';
import { type HealthState, type LastRun, readHealthState, writeHealthState } from './state.ts';
import { countsIn, type TableStates } from './tables.ts';

function withSuccesses(
  earlier: HealthState['sources'],
  run: Run,
  reports: SavedReport[],
  now: string,
): HealthState['sources'] {
  const entries = sources.map(({ name, fetcher }) => {
    const state = { ...earlier[name] };
    const own = reports.filter(({ subject }) => subject === name);
    const isFetched = fetcher && run.sources.includes(name);
    if (isFetched) state.firstFetchAt ??= now;
    if (own.every(({ failures }) => failures.length === 0)) {
      if (isFetched) state.fetchedAt = now;
      if (own.some(({ files }) => files.loaded || files.unchanged)) state.loadedAt = now;
    }
    return [name, state];
  });
  return Object.fromEntries(entries);
}

function withLatestChecks(earlier: CheckResult[], run: Run, reports: SavedReport[]): CheckResult[] {
  const checks = reports.flatMap((report) => report.checks);
  // A restore loads no file, and so reports no check of bronze, but the file that broke one may be gone.
  const restored = run.restore
    ? reports.flatMap(({ models }) => models.filter(({ status }) => status === 'published'))
    : [];
  const checked = new Set([...checks, ...restored].map((each) => each.table_name));
  return [
    ...earlier.filter((check) => !checked.has(check.table_name)),
    ...checks.filter((check) => check.failing_rows > 0),
  ];
}

/** A problem that one run brought is over once its file is loaded anew, its rows are back or it is restored away. */
function lingers(problem: OpenProblem, run: Run, reports: SavedReport[], states: TableStates): boolean {
  const [source = ''] = problem.sources;
  return (
    ruleOf(problem).days !== undefined &&
    !run.restore?.sources.includes(source) &&
    !deliveriesOf(reports, source).some(({ origin }) => origin === problem.subject) &&
    countsIn(states, problem.subject, source).rows < (problem.formerRows ?? Infinity)
  );
}

function merge(
  earlier: OpenProblem[],
  lingering: OpenProblem[],
  found: Problem[],
  now: string,
): OpenProblem[] {
  const problems = new Map(lingering.map((problem) => [idOf(problem), problem]));
  for (const problem of found) {
    const id = idOf(problem);
    const firstSeenAt = earlier.find((each) => idOf(each) === id)?.firstSeenAt ?? now;
    const parts = unique([...(problems.get(id)?.parts ?? []), ...(problem.parts ?? [])]);
    problems.set(id, { ...problem, parts, firstSeenAt, lastSeenAt: now });
  }
  return [...problems.values()];
}

/** Applies every rule to what a run did, and saves the outcome. `allReports` includes those of dead runs before it. */
export async function assessHealth(
  lake: Lake,
  run: Run,
  lastRun: LastRun,
  allReports: SavedReport[],
  states: TableStates,
): Promise<HealthState> {
  const state = await readHealthState(lake.store);
  if (state.lastRun?.id === run.id) return state;
  const now = lastRun.finishedAt;
  const reports = allReports.filter(({ runId }) => runId === run.id);
  const earlier = state.problems.filter((problem) => !hasLapsed(problem));
  const found = [
    ...(await lakeProblems({ lake, run, reports, states, earlier })),
    // What a restore takes away was asked for.
    ...(run.restore ? [] : runProblems(lake.graph, allReports)),
  ];
  const lingering = earlier.filter((problem) => lingers(problem, run, allReports, states));
  const next: HealthState = {
    lastRun,
    sources: withSuccesses(state.sources, run, reports, now),
    problems: merge(earlier, lingering, found, now),
    failingChecks: withLatestChecks(state.failingChecks, run, reports),
  };
  await writeHealthState(lake.store, next);
  return next;
}
