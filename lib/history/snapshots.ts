// The past of an Iceberg table.
import { ExpectedError } from '../base/errors.ts';
import type { SqlEngine } from '../base/sql-engine.ts';
import type { Model } from '../models/model.ts';

export interface Snapshot {
  /** As text, since ids exceed 2^53. */
  id: string;
  committedAt: string;
  /** Whether the table had an earlier snapshot, kept or not. */
  hasParent: boolean;
}

/** Oldest first. */
export async function readSnapshots(engine: SqlEngine, model: Model): Promise<Snapshot[]> {
  const [database, table] = engine.dialect.tableName(model.name).split('.');
  const { rows } = await engine.run(
    `select cast(snapshot_id as varchar) as id, to_unixtime(committed_at) as seconds, parent_id is not null as has_parent
from "${database}"."${table}$snapshots"
order by committed_at`,
  );
  return rows.map((row) => ({
    id: String(row.id),
    committedAt: new Date(Math.round(Number(row.seconds) * 1000)).toISOString(),
    hasParent: row.has_parent === true,
  }));
}

/** A relation with the table's rows at that instant. `FOR TIMESTAMP AS OF` would fail for a table filled later. */
export async function fromSnapshots(engine: SqlEngine, model: Model, instant: string): Promise<string> {
  const table = engine.dialect.tableName(model.name);
  const snapshots = await readSnapshots(engine, model);
  const current = snapshots.findLast(({ committedAt }) => committedAt < instant);
  if (current) return `(select * from ${table} for version as of ${current.id})`;
  if (snapshots[0]?.hasParent) {
    throw new ExpectedError(
      `The snapshots of ${model.name} from before ${snapshots[0].committedAt} have been removed by a VACUUM.`,
    );
  }
  return `(select * from ${table} where false)`;
}
