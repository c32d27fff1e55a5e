import { join, resolve } from 'node:path';
import type { Dialect, ExistingTable } from '../base/sql-engine.ts';
import type { Column, ColumnType, Table } from '../base/table.ts';
import { batchPrefix } from '../landing/batches.ts';
import { literal } from '../models/sql-text.ts';

export const stagingSuffix = '__staging';

function typeName(type: ColumnType): string {
  return type === 'string' ? 'varchar' : type;
}

function definition({ name, type }: Column): string {
  return `${name} ${typeName(type)}`;
}

/** The statements that give a table the descriptions that it lacks. */
export function comments(table: Table, existing?: ExistingTable): string[] {
  const isDescribed = ({ name, description }: Column): boolean =>
    existing?.columns.find((column) => column.name === name)?.description === description;
  return [
    ...(existing?.description === table.description
      ? []
      : [`comment on table ${table.name} is ${literal(table.description)}`]),
    ...table.columns
      .filter((column) => !isDescribed(column))
      .map(({ name, description }) => `comment on column ${table.name}.${name} is ${literal(description)}`),
  ];
}

function changes(table: Table, existing?: ExistingTable): string[] {
  if (!existing) return [`create table ${table.name} (\n  ${table.columns.map(definition).join(',\n  ')}\n)`];
  return table.columns
    .filter(({ name }) => !existing.columns.some((column) => column.name === name))
    .map((column) => `alter table ${table.name} add column ${definition(column)}`);
}

export function asTransaction(statements: string[]): string[] {
  return statements.length > 0 ? [['begin', ...statements, 'commit'].join(';\n')] : [];
}

/** DuckDB reads a path as a pattern, which a folder's own name must not become. */
export function asPattern(path: string): string {
  return path.replace(/[[*?]/g, '[$&]');
}

export function duckDbDialect(lakeFolder: string): Dialect {
  const folder = asPattern(resolve(lakeFolder));
  return {
    tableName: (name) => name,
    prepareTable: (table, existing) => asTransaction(changes(table, existing)),
    readLanding: (table, batch) => {
      const files = literal(join(folder, batchPrefix(table, batch), '*.jsonl'));
      const columns = table.columns.map(({ name, type }) => `${name}: '${typeName(type)}'`).join(', ');
      return `read_json(${files}, format = 'newline_delimited', hive_partitioning = false, maximum_object_size = 4194304, columns = {${columns}})`;
    },
    keptRows: {
      write: (key, select) =>
        `copy (${select}) to ${literal(resolve(lakeFolder, key))} (format parquet, compression zstd, use_tmp_file true)`,
      read: (key) => `read_parquet(${literal(join(folder, key))}, hive_partitioning = false)`,
    },
    stagingName: (table) => table.name + stagingSuffix,
    createStaging: (staging, select) => `create or replace table ${staging} as\n${select}`,
    dropStaging: (staging) => `drop table if exists ${staging}`,
    fill: (table, staging, dropped) => [
      ...(dropped ? [`delete from ${staging} where ${dropped}`] : []),
      ...asTransaction([
        `drop table ${table.name}`,
        `alter table ${staging} rename to ${table.name.split('.')[1]}`,
      ]),
    ],
  };
}
