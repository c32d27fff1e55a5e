import { compactInstant, daysAgo } from '../base/dates.ts';
import type { Model } from '../models/model.ts';
import { literal } from '../models/sql-text.ts';
import type { Lake, LakeFiles } from '../pipeline/lake.ts';

/** The ids of the runs whose details are no longer kept all sort before this. */
export function oldestDetailedRun({ config: { history } }: LakeFiles): string {
  return compactInstant(daysAgo(Math.max(history.days, history.logDays)));
}

/** Deletes the old rows of a table that gains many at each run. ops.runs gains one, and keeps them all. */
export async function trimLog(lake: Lake, model: Model): Promise<void> {
  if (model.kind !== 'log' || model.key[0] !== 'run_id' || model.key.length === 1) return;
  const table = lake.engine.dialect.tableName(model.name);
  await lake.engine.run(`delete from ${table} where run_id < ${literal(oldestDetailedRun(lake))}`);
}
