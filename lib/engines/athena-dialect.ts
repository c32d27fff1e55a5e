import { type Column, flatName, layerOf, type Table } from '../base/table.ts';
import { literal } from '../models/sql-text.ts';
import type { Dialect, ExistingTable } from './engine.ts';

export function databaseName(env: string, layer: string): string {
  return `pitchlake_${env}_${layer}`;
}

/** Clients disagree on how to escape a quote or a backslash in Athena's DDL, so comments hold neither. */
function commentOf({ description }: Column): string {
  return description.replaceAll("'", '’').replaceAll('\\', '/').slice(0, 255);
}

function definition(column: Column): string {
  return `${column.name} ${column.type === 'integer' ? 'int' : column.type} COMMENT '${commentOf(column)}'`;
}

export function athenaDialect(env: string, bucket: string): Dialect {
  const tableName = (name: string): string =>
    name.replace(layerOf(name), (layer) => databaseName(env, layer));

  const createTable = (table: Table): string =>
    [
      `CREATE TABLE IF NOT EXISTS ${tableName(table.name)} (\n  ${table.columns.map(definition).join(',\n  ')}\n)`,
      ...(table.partitionBy ? [`PARTITIONED BY (${table.partitionBy.join(', ')})`] : []),
      `LOCATION 's3://${bucket}/tables/${table.name.replace('.', '/')}/'`,
      "TBLPROPERTIES ('table_type'='ICEBERG')",
    ].join('\n');

  const addColumns = (table: Table, existing: ExistingTable): string[] => {
    const added = table.columns.filter(
      ({ name }) => !existing.columns.some((column) => column.name === name),
    );
    return added.length > 0
      ? [`ALTER TABLE ${tableName(table.name)} ADD COLUMNS (${added.map(definition).join(', ')})`]
      : [];
  };

  return {
    tableName,
    prepareTable: (table, existing) => (existing ? addColumns(table, existing) : [createTable(table)]),
    readLanding: (table, batch) =>
      `(select * from ${databaseName(env, 'landing')}.${flatName(table.name)} where batch = ${literal(batch)})`,
    // A failed CTAS leaves files that would fail its retry, so every attempt has a name and a place of its own.
    stagingName: (table, id) => `${databaseName(env, 'staging')}.${flatName(table.name)}_${id}`,
    createStaging: (staging, select) =>
      `CREATE TABLE ${staging}\n` +
      `WITH (table_type='ICEBERG', is_external=false, location='s3://${bucket}/tables/staging/${staging.split('.')[1]}/')\n` +
      `AS ${select}`,
    dropStaging: (staging) => `DROP TABLE IF EXISTS ${staging}`,
  };
}
