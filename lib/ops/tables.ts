import type { NewRow } from '../base/table.ts';
import { withBatch } from '../landing/batches.ts';
import { appendSql, mergeSql } from '../models/merge-sql.ts';
import type { Model } from '../models/model.ts';
import { selectFromLanding } from '../models/select.ts';
import type { Lake } from '../pipeline/lake.ts';

function wellFormed(_: string, value: unknown): unknown {
  return typeof value === 'string' ? value.toWellFormed() : value;
}

/** Of two rows with one key, as a retried step leaves, the later counts. */
async function write(
  { store, engine }: Lake,
  model: Model,
  rows: NewRow[],
  sqlOf: (select: string) => string,
): Promise<void> {
  if (rows.length === 0) return;
  const lines = new Map(
    rows.map((row) => [model.key.map((column) => row[column]).join(), JSON.stringify(row, wellFormed)]),
  );
  await withBatch(store, model, lines.values(), (batch) =>
    engine.run(sqlOf(selectFromLanding({ model, dialect: engine.dialect }, batch))),
  );
}

/** Adds the rows that a log table lacks. */
export function appendRows(lake: Lake, table: string, rows: NewRow[]): Promise<void> {
  const model = lake.graph.get(table);
  return write(lake, model, rows, (select) => appendSql(model, lake.engine.dialect, select));
}

export function replaceRows(lake: Lake, table: string, rows: NewRow[], today: string): Promise<void> {
  const { graph, engine } = lake;
  const model = graph.get(table);
  const build = { model, graph, dialect: engine.dialect, slices: 'all', today } as const;
  return write(lake, model, rows, (select) => mergeSql(build, `(${select})`));
}
