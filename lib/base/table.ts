export const columnTypes = ['string', 'integer', 'bigint', 'double', 'boolean', 'date', 'timestamp'] as const;
export type ColumnType = (typeof columnTypes)[number];

export interface Column {
  name: string;
  type: ColumnType;
  description: string;
}

export interface Table {
  /** With its layer: `gold.fact_matches`. */
  name: string;
  description: string;
  columns: Column[];
  /** The columns that Athena partitions by. They cannot change once the table exists. */
  partitionBy?: string[];
}

/** Dates are `2024-05-19` and timestamps are ISO 8601 in UTC, to and from both engines. */
export type Value = string | number | boolean | null;
export type Row = Record<string, Value>;
/** A row on its way into a table. A column that it leaves out is NULL. */
export type NewRow = Record<string, Value | undefined>;

/** `audience` holds the filtered copies that the configuration asks for. */
export const layers = ['bronze', 'silver', 'gold', 'ops', 'audience'] as const;
export type Layer = (typeof layers)[number];

export function layerOf(tableName: string): Layer {
  return tableName.slice(0, tableName.indexOf('.')) as Layer;
}

/** `gold_fact_matches`: the table's name where a dot cannot stand. */
export function flatName(tableName: string): string {
  return tableName.replace('.', '_');
}
