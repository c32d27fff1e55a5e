import { countOf } from '../../base/text.ts';
import { describeProblem } from '../../health/alerts.ts';
import { openProblems, sourceHealth } from '../../health/overview.ts';
import { ruleOf } from '../../health/problem.ts';
import { type LastRun, readHealthState } from '../../health/state.ts';
import { readTableStates } from '../../health/tables.ts';
import { getAllJson } from '../../landing/file-store.ts';
import type { Run } from '../../pipeline/run.ts';
import { openRunsPrefix } from '../../pipeline/start.ts';
import { readLake } from '../open.ts';
import { type CommonOptions, exitCodes, type OutputFormat } from '../options.ts';
import { print, printRows } from '../output.ts';

interface StatusOptions extends CommonOptions {
  format: OutputFormat;
}

const sourceColumns = ['source', 'status', 'last_success_at', 'bronze_rows', 'silver_rows', 'gold_rows'];
const checkColumns = ['table_name', 'check_name', 'severity', 'failing_rows'];

function describeLastRun({ id, status, finishedAt, seconds, bytesScanned, costUsd }: LastRun): string {
  const cost =
    bytesScanned > 0 ? `, scanning ${(bytesScanned / 1e6).toFixed(1)} MB for $${costUsd.toFixed(4)}` : '';
  return `Last run: ${id} ${status} at ${finishedAt}, in ${seconds.toFixed(1)} s${cost}.`;
}

export function status(options: StatusOptions): Promise<number> {
  return readLake(options, async (lake) => {
    const state = await readHealthState(lake.store);
    const problems = openProblems(lake.config, state);
    const rows = sourceHealth(lake, state, problems, await readTableStates(lake));
    const errors = problems.filter((problem) => ruleOf(problem).gravity === 'error').length;
    const exitCode = errors === 0 && state.lastRun ? exitCodes.done : exitCodes.failed;
    if (options.format !== 'table') {
      printRows(rows, options.format);
      // Not every problem is a source's, and the exit code must not go unexplained.
      for (const problem of problems) lake.log.info(describeProblem(problem));
      return exitCode;
    }

    printRows(rows, 'table', sourceColumns);
    print(`\n${state.lastRun ? describeLastRun(state.lastRun) : 'No run has finished yet.'}`);
    for (const { id } of (await getAllJson<Run>(lake.store, openRunsPrefix)).values()) {
      print(`Run ${id} is under way or was interrupted. If so, the next run finishes its work.`);
    }
    if (state.failingChecks.length > 0) {
      print("\nChecks that did not hold at their table's latest build (ops.check_results has examples):\n");
      printRows(state.failingChecks, 'table', checkColumns);
    }
    for (const problem of problems) print(`\n${describeProblem(problem)}\nSince: ${problem.firstSeenAt}`);
    const verdict = exitCode === exitCodes.done ? 'The lake is healthy' : 'The lake is unhealthy';
    print(`\n${verdict}: ${countOf(errors, 'error')}, ${countOf(problems.length - errors, 'warning')}.`);
    return exitCode;
  });
}
