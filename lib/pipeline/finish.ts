import { sum } from '../base/collections.ts';
import type { NewRow } from '../base/table.ts';
import { withBatch } from '../landing/batches.ts';
import { deleteAll, getAllJson } from '../landing/file-store.ts';
import { appendSql } from '../models/merge-sql.ts';
import { selectFromLanding } from '../models/select.ts';
import type { Lake } from './lake.ts';
import type { Run } from './run.ts';
import { openRunsPrefix } from './start.ts';
import { type FileOutcome, type ModelRun, reportsPrefix, type SavedReport } from './step-report.ts';

export interface RunSummary {
  runId: string;
  status: 'succeeded' | 'failed';
  seconds: number;
  files: Record<FileOutcome, number>;
  models: ModelRun[];
  quarantinedRows: number;
  warnings: string[];
  failures: string[];
}

function summarise(run: Run, allReports: SavedReport[]): RunSummary {
  const reports = allReports.filter(({ runId }) => runId === run.id);
  const count = (outcome: FileOutcome): number => sum(reports.map(({ files }) => files[outcome] ?? 0));
  const failures = reports.flatMap((report) => report.failures);
  return {
    runId: run.id,
    status: failures.length > 0 ? 'failed' : 'succeeded',
    seconds: (Date.now() - Date.parse(run.startedAt)) / 1000,
    files: {
      loaded: count('loaded'),
      unchanged: count('unchanged'),
      refused: count('refused'),
      skipped: count('skipped'),
    },
    models: reports.flatMap((report) => report.models),
    quarantinedRows: sum(reports.map((report) => report.quarantine.length)),
    warnings: reports.flatMap((report) => report.warnings),
    failures,
  };
}

function runRow(run: Run, reports: SavedReport[], isFinished: boolean): NewRow {
  const { status, failures, warnings, files } = summarise(run, reports);
  return {
    run_id: run.id,
    started_at: run.startedAt,
    finished_at: isFinished ? new Date().toISOString() : null,
    status: isFinished ? status : 'interrupted',
    trigger: run.trigger,
    started_by: run.startedBy,
    run_date: run.today,
    release_version: run.release.version,
    release_commit: run.release.commit,
    files_loaded: files.loaded,
    warning_count: warnings.length,
    error: failures.join('\n').slice(0, 4000).toWellFormed() || null,
  };
}

/** Adds the rows that a log table lacks. Of two with one key, as a retried step leaves, the later counts. */
async function append({ store, engine, graph }: Lake, table: string, rows: NewRow[]): Promise<void> {
  if (rows.length === 0) return;
  const model = graph.get(table);
  const { dialect } = engine;
  const wellFormed = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.toWellFormed() : value;
  const lines = new Map(
    rows.map((row) => [model.key.map((column) => row[column]).join(), JSON.stringify(row, wellFormed)]),
  );
  await withBatch(store, model, lines.values(), (batch) =>
    engine.run(appendSql(model, dialect, selectFromLanding({ model, dialect }, batch))),
  );
}

/** Writes the ops tables from the steps' reports, for this run and for any that died before it. */
export async function finishRun(lake: Lake, run: Run): Promise<RunSummary> {
  const openRuns = await getAllJson<Run>(lake.store, openRunsPrefix);
  const saved = await getAllJson<SavedReport>(lake.store, reportsPrefix);
  const reports = [...saved.values()];
  const rowsOf = (list: 'models' | 'checks' | 'quarantine'): NewRow[] =>
    reports.flatMap((report) => report[list].map((row) => ({ run_id: report.runId, ...row })));

  await Promise.all([
    append(lake, 'ops.model_runs', rowsOf('models')),
    append(lake, 'ops.check_results', rowsOf('checks')),
    append(lake, 'ops.quarantine', rowsOf('quarantine')),
  ]);
  await append(
    lake,
    'ops.runs',
    [...openRuns.values()].map((open) => runRow(open, reports, open.id === run.id)),
  );
  await deleteAll(lake.store, [...openRuns.keys(), ...saved.keys()]);
  return summarise(run, reports);
}
