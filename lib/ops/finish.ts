import { sum } from '../base/collections.ts';
import type { NewRow } from '../base/table.ts';
import { type Alerting, sendAlerts } from '../health/alerts.ts';
import { assessHealth } from '../health/assess.ts';
import { openProblems, sourceHealth } from '../health/overview.ts';
import type { Problem } from '../health/problem.ts';
import { changesOf } from '../health/run-rules.ts';
import { readTableStates } from '../health/tables.ts';
import { deleteAll, getAllJson } from '../landing/file-store.ts';
import type { Lake } from '../pipeline/lake.ts';
import { nullPct } from '../pipeline/profile.ts';
import type { Run } from '../pipeline/run.ts';
import { openRunsPrefix } from '../pipeline/start.ts';
import { type FileOutcome, type ModelRun, reportsPrefix, type SavedReport } from '../pipeline/step-report.ts';
import { appendRows, replaceRows } from './tables.ts';

export interface RunSummary {
  runId: string;
  status: 'succeeded' | 'failed';
  seconds: number;
  bytesScanned: number;
  costUsd: number;
  files: Record<FileOutcome, number>;
  models: ModelRun[];
  quarantinedRows: number;
  failingChecks: number;
  warnings: string[];
  failures: string[];
  /** All that is open in the lake, whichever run found it. */
  problems: Problem[];
}

function summarise(run: Run, allReports: SavedReport[]): Omit<RunSummary, 'problems'> {
  const reports = allReports.filter(({ runId }) => runId === run.id);
  const count = (outcome: FileOutcome): number => sum(reports.map(({ files }) => files[outcome] ?? 0));
  const failures = reports.flatMap((report) => report.failures);
  const models = reports.flatMap((report) => report.models);
  return {
    runId: run.id,
    status: failures.length > 0 ? 'failed' : 'succeeded',
    seconds: (Date.now() - Date.parse(run.startedAt)) / 1000,
    bytesScanned: sum(models.map((model) => model.bytes_scanned ?? 0)),
    costUsd: sum(models.map((model) => model.cost_usd ?? 0)),
    files: {
      loaded: count('loaded'),
      unchanged: count('unchanged'),
      refused: count('refused'),
      skipped: count('skipped'),
      withdrawn: count('withdrawn'),
      reinstated: count('reinstated'),
    },
    models,
    quarantinedRows: sum(reports.map((report) => report.quarantine.length)),
    failingChecks: reports.flatMap(({ checks }) => checks).filter((check) => check.failing_rows > 0).length,
    warnings: reports.flatMap((report) => report.warnings),
    failures,
  };
}

function runRow(run: Run, reports: SavedReport[], isFinished: boolean): NewRow {
  const { status, failures, warnings, files, seconds, bytesScanned, costUsd } = summarise(run, reports);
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
    seconds: isFinished ? seconds : null,
    bytes_scanned: bytesScanned,
    cost_usd: costUsd,
    restored_to_at: run.restore?.instant,
    error: failures.join('\n').slice(0, 4000).toWellFormed() || null,
  };
}

function nullShareRows({ graph }: Lake, report: SavedReport): NewRow[] {
  const changes = changesOf([report]);
  return graph.models.flatMap((model) => {
    const profile = changes.get(model.name)?.after;
    if (!profile) return [];
    return model.columns.map(({ name }) => ({
      run_id: report.runId,
      table_name: model.name,
      column_name: name,
      null_pct: nullPct(profile, model, name),
    }));
  });
}

async function writeLogs(lake: Lake, run: Run, openRuns: Run[], reports: SavedReport[]): Promise<void> {
  const rowsOf = (list: 'models' | 'checks' | 'quarantine'): NewRow[] =>
    reports.flatMap((report) => report[list].map((row) => ({ run_id: report.runId, ...row })));
  await Promise.all([
    appendRows(lake, 'ops.model_runs', rowsOf('models')),
    appendRows(lake, 'ops.check_results', rowsOf('checks')),
    appendRows(lake, 'ops.quarantine', rowsOf('quarantine')),
    appendRows(
      lake,
      'ops.null_shares',
      reports.flatMap((report) => nullShareRows(lake, report)),
    ),
  ]);
  await appendRows(
    lake,
    'ops.runs',
    openRuns.map((open) => runRow(open, reports, open.id === run.id)),
  );
}

async function checkHealth(lake: Lake, run: Run, reports: SavedReport[]): Promise<Problem[]> {
  const { status, seconds, bytesScanned, costUsd } = summarise(run, reports);
  const finishedAt = new Date().toISOString();
  const lastRun = { id: run.id, status, finishedAt, seconds, bytesScanned, costUsd };
  const states = await readTableStates(lake);
  const state = await assessHealth(lake, run, lastRun, reports, states);
  const problems = openProblems(lake.config, state);
  const rows = sourceHealth(lake, state, problems, states).map((row) => ({ ...row, checked_at: finishedAt }));
  await replaceRows(lake, 'ops.pipeline_health', rows, run.today);
  return problems;
}

/** Writes the ops tables from the steps' reports, for this run and for any that died before it, and sends the alerts. */
export async function finishRun(lake: Lake, run: Run, alerting: Alerting): Promise<RunSummary> {
  const openRuns = await getAllJson<Run>(lake.store, openRunsPrefix);
  const saved = await getAllJson<SavedReport>(lake.store, reportsPrefix);
  const reports = [...saved.values()];
  const [problems] = await Promise.all([
    checkHealth(lake, run, reports),
    writeLogs(lake, run, [...openRuns.values()], reports),
  ]);
  await sendAlerts(lake, alerting, problems);
  await deleteAll(lake.store, [...openRuns.keys(), ...saved.keys()]);
  return { ...summarise(run, reports), problems };
}
