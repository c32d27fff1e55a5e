import type { Column, Table } from '../base/table.ts';

export const severities = ['warn', 'drop', 'fail'] as const;
export type Severity = (typeof severities)[number];

/** Either a condition that each row must meet, or a query for what is wrong, with one column: `problem`. */
export type Check = { name: string; description: string; severity: Severity } & (
  | { must: string }
  | { query: string }
);

export interface Model extends Table {
  /**
   * How its rows come about:
   * - `bronze`: a source's load lands what changed.
   * - `sql`: its SELECT.
   * - `computed`: a TypeScript function.
   * - `log`: each run adds to it.
   */
  kind: 'bronze' | 'sql' | 'computed' | 'log';
  key: string[];
  /**
   * Columns whose values part the table into slices. A slice must follow from the same slice
   * of each input that has these columns too, so that it can be rebuilt alone.
   */
  sliceBy: string[];
  /** The tables that must be built first. A model may also read its own published table. */
  inputs: string[];
  checks: Check[];
  /** The lake is unhealthy while one of these columns is over 10% null. */
  required: string[];
  /** One SELECT, or one for each source. Empty unless its kind is `sql`. */
  parts: Part[];
}

export interface Part {
  file: string;
  sql: string;
  /** The model's columns that it gives. The others are NULL. */
  columns: Column[];
}

/** Marks a landed row as the removal of the record with its key. */
const retiredColumn: Column = {
  name: 'is_retired',
  type: 'boolean',
  description: 'A newer copy of its file no longer has this record.',
};

/** The table of JSON Lines through which rows reach a model that has no SELECT. Times are text there. */
export function landingTableOf(model: Model): Table {
  const columns = model.columns.map(
    (column): Column =>
      column.type === 'date' || column.type === 'timestamp' ? { ...column, type: 'string' } : column,
  );
  return {
    name: model.name,
    description: `Rows on their way to ${model.name}.`,
    columns: model.kind === 'bronze' ? [...columns, retiredColumn] : columns,
  };
}
