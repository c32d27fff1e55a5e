import type { Dialect, ExistingTable } from '../base/sql-engine.ts';
import { type Column, flatName, layerOf, type Table } from '../base/table.ts';
import { literal } from '../models/sql-text.ts';

const longestComment = 255;

export function databaseName(env: string, layer: string): string {
  return `pitchlake_${env}_${layer}`;
}

/** The folder of a layer's Iceberg tables, each of which has one of its own inside it. */
export function tablesPrefix(layer: string): string {
  return `tables/${layer}/`;
}

/** Plain ASCII without quotes or backslashes: clients disagree on how Athena's DDL reads anything else. */
export function commentOf({ description }: Column): string {
  const text = description
    .normalize('NFKD')
    .replace(/['’\p{M}]/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]|\\/g, '-');
  return text.length > longestComment ? `${text.slice(0, longestComment - 3)}...` : text;
}

export function hiveType({ type }: Column): string {
  return type === 'integer' ? 'int' : type;
}

/** DDL has Hive's grammar, which reserves many plain words, such as `trigger` and `date`. */
function quoted(name: string): string {
  return `\`${name}\``;
}

function definition(column: Column): string {
  return `${quoted(column.name)} ${hiveType(column)} COMMENT '${commentOf(column)}'`;
}

export function athenaDialect(env: string, bucket: string): Dialect {
  const tableName = (name: string): string =>
    name.replace(layerOf(name), (layer) => databaseName(env, layer));
  const location = (layer: string, name: string): string =>
    `'s3://${bucket}/${tablesPrefix(layer)}${name.split('.')[1]}/'`;

  const createTable = (table: Table): string =>
    [
      `CREATE TABLE IF NOT EXISTS ${tableName(table.name)} (\n  ${table.columns.map(definition).join(',\n  ')}\n)`,
      ...(table.partitionBy ? [`PARTITIONED BY (${table.partitionBy.map(quoted).join(', ')})`] : []),
      `LOCATION ${location(layerOf(table.name), table.name)}`,
      "TBLPROPERTIES ('table_type'='ICEBERG')",
    ].join('\n');

  const alterTable = (table: Table, existing: ExistingTable): string[] => {
    const comments = new Map(existing.columns.map(({ name, description }) => [name, description]));
    const added = table.columns.filter(({ name }) => !comments.has(name));
    // A comment that the catalog does not show at all would otherwise be set again by every run.
    const reworded = table.columns.filter(
      (column) => comments.get(column.name) && comments.get(column.name) !== commentOf(column),
    );
    return [
      ...(added.length > 0 ? [`ADD COLUMNS (${added.map(definition).join(', ')})`] : []),
      ...reworded.map((column) => `CHANGE COLUMN ${quoted(column.name)} ${definition(column)}`),
    ].map((change) => `ALTER TABLE ${tableName(table.name)} ${change}`);
  };

  return {
    tableName,
    prepareTable: (table, existing) => (existing ? alterTable(table, existing) : [createTable(table)]),
    readLanding: (table, batch) =>
      `(select * from ${databaseName(env, 'landing')}.${flatName(table.name)} where batch = ${literal(batch)})`,
    // A failed CTAS leaves files that would fail its retry, so every attempt has a name and a place of its own.
    stagingName: (table, id) => `${databaseName(env, 'staging')}.${flatName(table.name)}_${id}`,
    createStaging: (staging, select) =>
      `CREATE TABLE ${staging}\n` +
      `WITH (table_type='ICEBERG', is_external=false, location=${location('staging', staging)})\n` +
      `AS ${select}`,
    dropStaging: (staging) => `DROP TABLE IF EXISTS ${staging}`,
  };
}
