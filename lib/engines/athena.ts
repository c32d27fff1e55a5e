import { InvalidRequestException } from '@aws-sdk/client-athena';
import {
  GetTableCommand,
  type GlueClient,
  type Table as GlueTable,
  paginateGetTables,
  UpdateTableCommand,
} from '@aws-sdk/client-glue';
import { SqlError } from '../base/errors.ts';
import type { Dialect, ExistingTable, QueryResult, SqlEngine } from '../base/sql-engine.ts';
import { layers, type Table } from '../base/table.ts';
import { withoutStringsOrComments } from '../models/sql-text.ts';
import { athenaDialect, databaseName } from './athena-dialect.ts';
import { toRows } from './athena-values.ts';
import type { AthenaWorkGroup } from './athena-workgroup.ts';

const longestDescription = 2048;
const read = /^[\s(]*(explain\s+)?(select|with|values|table|show|describe)\b/i;

interface AthenaOptions {
  env: string;
  bucket: string;
  workGroup: AthenaWorkGroup;
  glue: GlueClient;
  /** `query` runs a user's SELECT and nothing else. */
  access: 'write' | 'query';
}

/** The Iceberg tables of one environment. Statements go to Athena, and questions about tables to Glue. */
export class AthenaEngine implements SqlEngine {
  readonly dialect: Dialect;
  private readonly options: AthenaOptions;

  constructor(options: AthenaOptions) {
    this.dialect = athenaDialect(options.env, options.bucket);
    this.options = options;
  }

  async run(sql: string): Promise<QueryResult> {
    const { workGroup, access } = this.options;
    const isRead = read.test(withoutStringsOrComments(sql));
    if (access === 'query' && !isRead) throw new SqlError('Queries are read-only: only SELECT can run.');
    const query = await workGroup.run(sql).catch((error) => {
      throw error instanceof InvalidRequestException ? new SqlError(error.message) : error;
    });
    const result = isRead ? toRows(await workGroup.results(query)) : { columns: [], rows: [] };
    return { ...result, bytesScanned: query.bytesScanned };
  }

  async describeTables(): Promise<Map<string, ExistingTable>> {
    const tables = new Map<string, ExistingTable>();
    for (const layer of layers) {
      for (const { Name, Description, StorageDescriptor } of await this.tablesOf(layer)) {
        // Glue goes on listing a column that Iceberg has dropped.
        const columns = (StorageDescriptor?.Columns ?? [])
          .filter(({ Parameters }) => Parameters?.['iceberg.field.current'] !== 'false')
          .map(({ Name: name = '', Comment: description = '' }) => ({ name, description }));
        tables.set(`${layer}.${Name}`, { description: Description, columns });
      }
    }
    return tables;
  }

  /** Athena's DDL takes no comment for an Iceberg table, and a commit may drop the one that Glue was given. */
  async restoreDescription({ name, description }: Table): Promise<void> {
    const { glue } = this.options;
    const [DatabaseName, Name] = this.dialect.tableName(name).split('.');
    const { Table: table } = await glue.send(new GetTableCommand({ DatabaseName, Name }));
    const Description = description.slice(0, longestDescription);
    if (!table || table.Description === Description) return;
    // The update replaces the whole entry. With the version, it cannot undo a commit made since the read.
    const { Owner, Parameters, PartitionKeys, StorageDescriptor, TableType, VersionId } = table;
    const TableInput = { Name, Description, Owner, Parameters, PartitionKeys, StorageDescriptor, TableType };
    await glue.send(new UpdateTableCommand({ DatabaseName, TableInput, VersionId, SkipArchive: true }));
  }

  /** Drops what dead steps left in staging. Only safe while no build is under way. */
  async clearStaging(): Promise<void> {
    for (const { DatabaseName, Name } of await this.tablesOf('staging')) {
      await this.run(this.dialect.dropStaging(`${DatabaseName}.${Name}`));
    }
  }

  async close(): Promise<void> {}

  private async tablesOf(layer: string): Promise<GlueTable[]> {
    const { env, glue } = this.options;
    const tables: GlueTable[] = [];
    for await (const page of paginateGetTables(
      { client: glue },
      { DatabaseName: databaseName(env, layer) },
    )) {
      tables.push(...(page.TableList ?? []));
    }
    return tables;
  }
}
