import { randomUUID } from 'node:crypto';
import { fingerprint } from '../base/text.ts';
import { putJson } from '../landing/file-store.ts';
import type { Severity } from '../models/model.ts';
import type { Delivery } from './delivery.ts';
import type { LakeFiles } from './lake.ts';
import type { ProfileChange } from './profile.ts';
import type { Run } from './run.ts';

export const reportsPrefix = 'state/reports/';

/** The subject of the step that takes in the user's files. */
export const ownFiles = 'ingest';

/** A row of ops.model_runs. */
export type ModelRun = {
  table_name: string;
  /** `skipped` had nothing new to read, and `blocked` waits for an input that failed. */
  status: 'published' | 'unchanged' | 'skipped' | 'blocked' | 'failed';
  rows_inserted?: number;
  rows_updated?: number;
  rows_deleted?: number;
  row_count?: number;
  seconds?: number;
  bytes_scanned?: number;
  cost_usd?: number;
  error?: string;
};

/** A row of ops.check_results. */
export type CheckResult = {
  table_name: string;
  check_name: string;
  severity: Severity;
  failing_rows: number;
  examples?: string;
};

/** A row of ops.quarantine. */
export type Quarantined = {
  source?: string;
  table_name?: string;
  origin?: string;
  line?: number;
  rule: string;
  reason: string;
  record: string;
};

export type FileOutcome = 'loaded' | 'unchanged' | 'refused' | 'skipped' | 'withdrawn' | 'reinstated';

/** A measurement for the rules of health, which the last step applies. */
export type Observation = { delivery: Delivery } | { table: string; change: ProfileChange };

export interface SavedReport {
  runId: string;
  /** The source or table that the step worked on. */
  subject: string;
  warnings: string[];
  failures: string[];
  files: Partial<Record<FileOutcome, number>>;
  models: ModelRun[];
  checks: CheckResult[];
  observations: Observation[];
  quarantine: (Quarantined & { quarantine_id: string })[];
}

/**
 * What one step did. Steps run at once and Iceberg takes one writer a table,
 * so they leave these in the file store and the last step alone writes the ops tables.
 */
export class StepReport {
  private readonly lake: LakeFiles;
  private readonly content: SavedReport;

  constructor(lake: LakeFiles, run: Run, subject: string) {
    this.lake = lake;
    this.content = {
      runId: run.id,
      subject,
      warnings: [],
      failures: [],
      files: {},
      models: [],
      checks: [],
      observations: [],
      quarantine: [],
    };
  }

  warn(message: string): void {
    this.lake.log.warn(message);
    this.content.warnings.push(message);
  }

  /** The run goes on, and ends as failed. */
  fail(message: string): void {
    this.lake.log.error(message);
    this.content.failures.push(message);
  }

  countFiles(outcome: FileOutcome, count = 1): void {
    this.content.files[outcome] = (this.content.files[outcome] ?? 0) + count;
  }

  addModel(modelRun: ModelRun): void {
    this.lake.log.debug(JSON.stringify(modelRun));
    this.content.models.push(modelRun);
  }

  addCheck(result: CheckResult): void {
    this.content.checks.push(result);
  }

  observe(observation: Observation): void {
    this.content.observations.push(observation);
  }

  /** The same row, rejected again under the same rule, is quarantined once. */
  quarantine(row: Quarantined): void {
    this.content.quarantine.push({
      ...row,
      quarantine_id: fingerprint([row.source, row.origin, row.line, row.rule, row.record]),
    });
  }

  save(): Promise<void> {
    const { runId, subject } = this.content;
    return putJson(
      this.lake.store,
      `${reportsPrefix}${subject}/${runId}-${Date.now()}-${randomUUID()}.json`,
      this.content,
    );
  }
}
