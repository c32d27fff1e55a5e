import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type DuckDBConnection, type DuckDBInstance, StatementType } from '@duckdb/node-api';
import pMap from 'p-map';
import { groupBy } from '../base/collections.ts';
import { messageOf, SqlError } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import { sqlFolder } from '../base/package.ts';
import {
  type Dialect,
  type ExistingTable,
  keptRowsFolder,
  type QueryResult,
  type SqlEngine,
} from '../base/sql-engine.ts';
import { layers, type Table } from '../base/table.ts';
import { literal } from '../models/sql-text.ts';
import { asPattern, asTransaction, comments, duckDbDialect, stagingSuffix } from './duckdb-dialect.ts';
import { catalogName, openWhenFree } from './duckdb-file.ts';
import { toResult } from './duckdb-values.ts';

export const databaseFile = `${catalogName}.duckdb`;

/** `query` runs a user's SELECT and nothing else. `export` reads tables and writes files. */
export type Access = 'write' | 'query' | 'export';

const macros = readFileSync(join(sqlFolder, 'duckdb-macros.sql'), 'utf8');

async function requireOneSelect(connection: DuckDBConnection, sql: string): Promise<void> {
  const statements = await connection.extractStatements(sql);
  if (statements.count !== 1) throw new SqlError('A query is one statement.');
  const { statementType } = await statements.prepare(0);
  if (statementType !== StatementType.SELECT && statementType !== StatementType.EXPLAIN) {
    throw new SqlError('Queries are read-only: only SELECT can run.');
  }
}

/** The tables of a local lake. The file is opened at the first statement, so it stays free while a run fetches. */
export class DuckDbEngine implements SqlEngine {
  readonly dialect: Dialect;
  private readonly path: string;
  private readonly access: Access;
  private readonly log: Log;
  private readonly idle: DuckDBConnection[] = [];
  private instance?: Promise<DuckDBInstance>;

  constructor(lakeFolder: string, access: Access, log: Log) {
    this.dialect = duckDbDialect(lakeFolder);
    this.path = join(lakeFolder, databaseFile);
    this.access = access;
    this.log = log;
  }

  async run(sql: string): Promise<QueryResult> {
    const connection = this.idle.pop() ?? (await this.connect());
    try {
      if (this.access === 'query') await requireOneSelect(connection, sql);
      const result = toResult(await connection.runAndReadAll(sql));
      this.idle.push(connection);
      return result;
    } catch (error) {
      // Closing also rolls back a transaction that the failure left open.
      connection.closeSync();
      throw new SqlError(messageOf(error).replace(/^Failed to extract statements: /, ''));
    }
  }

  async describeTables(): Promise<Map<string, ExistingTable>> {
    const { rows } = await this.run(`
      select
        tables.schema_name || '.' || tables.table_name as name,
        tables.comment as description,
        columns.column_name,
        columns.comment as column_description
      from duckdb_tables() as tables
      join duckdb_columns() as columns on columns.table_oid = tables.table_oid
      where not ends_with(tables.table_name, '${stagingSuffix}')
      order by columns.column_index`);
    const tables = [...groupBy(rows, (row) => String(row.name))].map(
      ([name, columns]): [string, ExistingTable] => [
        name,
        {
          description: String(columns[0]?.description ?? ''),
          columns: columns.map((row) => ({
            name: String(row.column_name),
            description: String(row.column_description ?? ''),
          })),
        },
      ],
    );
    return new Map(tables);
  }

  /** Filling a table replaces it, and its descriptions with it. So they are written once the tables are built. */
  async restoreDescriptions(tables: Table[]): Promise<void> {
    const existing = await this.describeTables();
    const statements = tables.flatMap((table) => asTransaction(comments(table, existing.get(table.name))));
    await pMap(statements, (statement) => this.run(statement), { concurrency: 2 });
  }

  async close(): Promise<void> {
    for (const connection of this.idle.splice(0)) connection.closeSync();
    const instance = await this.instance?.catch(() => undefined);
    this.instance = undefined;
    instance?.closeSync();
  }

  private async connect(): Promise<DuckDBConnection> {
    this.instance ??= this.open();
    const connection = await (await this.instance).connect();
    await connection.run(`use ${catalogName};\n${macros}`);
    if (this.access !== 'write') await connection.run("set TimeZone = 'UTC'");
    return connection;
  }

  /** A user's query can read no file but the rows that are kept for `--as-of`. */
  private async confine(instance: DuckDBInstance): Promise<void> {
    const keptRows = resolve(dirname(this.path), keptRowsFolder);
    const allowed = [keptRows, asPattern(keptRows)].map(literal).join(', ');
    const connection = await instance.connect();
    await connection.run(`set allowed_directories = [${allowed}]; set enable_external_access = false`);
    connection.closeSync();
  }

  private async open(): Promise<DuckDBInstance> {
    const instance = await openWhenFree(this.path, this.access === 'write', this.log);
    if (this.access === 'query') await this.confine(instance);
    if (this.access !== 'write') return instance;
    const connection = await instance.connect();
    await connection.run(`use ${catalogName}`);
    const leftovers = await connection.runAndReadAll(
      `select schema_name || '.' || table_name from duckdb_tables() where ends_with(table_name, '${stagingSuffix}')`,
    );
    const statements = [
      ...layers.map((layer) => `create schema if not exists ${layer}`),
      ...leftovers.getRows().map(([staging]) => this.dialect.dropStaging(String(staging))),
    ];
    await connection.run(statements.join(';'));
    connection.closeSync();
    return instance;
  }
}
