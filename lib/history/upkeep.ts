// The upkeep of Iceberg tables. lib/local/maintain.ts does the same for a local lake.
import { z } from 'zod';
import { sum } from '../base/collections.ts';
import { messageOf } from '../base/errors.ts';
import type { Model } from '../models/model.ts';
import type { Lake } from '../pipeline/lake.ts';
import { readHorizon } from './horizon.ts';
import { readSnapshots } from './snapshots.ts';
import { trimLog } from './trim-logs.ts';

/** The outcomes of all tables pass from state to state together. */
const longestFailure = 500;

export const tableOutcomeSchema = z.object({ expiredSnapshots: z.number(), failure: z.string().optional() });
type TableOutcome = z.infer<typeof tableOutcomeSchema>;

export interface UpkeepSummary {
  tables: number;
  expiredSnapshots: number;
  failures: string[];
}

async function optimizeAndVacuum(lake: Lake, model: Model): Promise<number> {
  const { engine } = lake;
  const table = engine.dialect.tableName(model.name);
  if ((await readSnapshots(engine, model)).length <= 1) return 0;
  await trimLog(lake, model);
  await engine.run(`OPTIMIZE ${table} REWRITE DATA USING BIN_PACK`);

  // Age alone would expire a snapshot from a month ago that was still the table's yesterday.
  const horizon = await readHorizon(lake);
  const snapshots = await readSnapshots(engine, model);
  const kept = snapshots.filter(({ committedAt }) => committedAt >= horizon).length + 1;
  const seconds = Math.ceil((Date.now() - Date.parse(horizon)) / 1000);
  await engine.run(
    `ALTER TABLE ${table} SET TBLPROPERTIES ('vacuum_min_snapshots_to_keep'='${kept}', 'vacuum_max_snapshot_age_seconds'='${seconds}')`,
  );
  await engine.run(`VACUUM ${table}`);
  return Math.max(0, snapshots.length - kept);
}

/** A table that fails does not stop the rest. */
export async function maintainIcebergTable(lake: Lake, model: Model): Promise<TableOutcome> {
  try {
    return { expiredSnapshots: await optimizeAndVacuum(lake, model) };
  } catch (error) {
    const failure = `${model.name} was not maintained: ${messageOf(error)}`;
    lake.log.error(failure);
    return { expiredSnapshots: 0, failure: failure.slice(0, longestFailure).toWellFormed() };
  }
}

export function summariseUpkeep(outcomes: TableOutcome[]): UpkeepSummary {
  const failures = outcomes.flatMap(({ failure }) => failure ?? []);
  const expiredSnapshots = sum(outcomes.map((outcome) => outcome.expiredSnapshots));
  return { tables: outcomes.length - failures.length, expiredSnapshots, failures };
}
