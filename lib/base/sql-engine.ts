import type { Column, Row, Table } from './table.ts';

export interface QueryResult {
  columns: string[];
  rows: Row[];
  /** What Athena bills by. DuckDB reports 0. */
  bytesScanned: number;
}

/** A published table as the engine's catalog has it. */
export interface ExistingTable {
  /** Undefined where the engine cannot keep one. */
  description?: string;
  columns: Pick<Column, 'name' | 'description'>[];
}

export interface SqlEngine {
  readonly dialect: Dialect;
  /** Runs one statement, and may be called again before it ends. Throws SqlError. */
  run(sql: string): Promise<QueryResult>;
  /** The published tables that exist, by names such as `gold.fact_matches`. */
  describeTables(): Promise<Map<string, ExistingTable>>;
  close(): Promise<void>;
}

/** The statements that the engines spell differently. Everything else is written once. */
export interface Dialect {
  /** Where `gold.fact_matches` is in this environment. */
  tableName(name: string): string;
  /** Creates the table, or adds the columns that it lacks. */
  prepareTable(table: Table, existing?: ExistingTable): string[];
  /** A relation for one batch of a landing table. */
  readLanding(landingTable: Table, batch: string): string;
  /** `id` differs for every attempt at a build. */
  stagingName(table: Table, id: string): string;
  createStaging(staging: string, select: string): string;
  dropStaging(staging: string): string;
  /** A quicker way than MERGE to publish into an empty table, leaving out the rows that meet `dropped`. */
  fill?(table: Table, staging: string, dropped?: string): string[];
  /** Only on an engine whose tables keep no snapshots of their own. */
  keptRows?: KeptRowsDialect;
}

export const keptRowsFolder = 'history';

/** Rows in a file of the lake, by its key. */
export interface KeptRowsDialect {
  write(key: string, select: string): string;
  read(key: string): string;
}
