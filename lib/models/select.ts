// The SELECT that gives a model's rows, for each kind of model.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { IsoDate } from '../base/dates.ts';
import { sqlFolder } from '../base/package.ts';
import type { Dialect } from '../base/sql-engine.ts';
import type { Column, ColumnType } from '../base/table.ts';
import type { Graph } from './graph.ts';
import { landingTableOf, type Model, type Part } from './model.ts';
import { type Slices, within } from './slices.ts';
import { bind, indent, mapTables } from './sql-text.ts';

/** What the statements of one build of one model depend on. */
export interface Build {
  model: Model;
  graph: Graph;
  dialect: Dialect;
  /** The part of the table that is built and replaced. */
  slices: Slices;
  today: IsoDate;
}

const castTypes: Record<ColumnType, string> = {
  string: 'varchar',
  integer: 'integer',
  bigint: 'bigint',
  double: 'double',
  boolean: 'boolean',
  date: 'date',
  // Iceberg takes no other precision.
  timestamp: 'timestamp(6)',
};

const bronzeTemplate = readFileSync(join(sqlFolder, 'bronze.sql'), 'utf8');

function typed(expression: string, { name, type }: Column): string {
  return `cast(${expression} as ${castTypes[type]}) as ${name}`;
}

export function canSlice(input: Model, model: Model): boolean {
  return model.sliceBy.length > 0 && model.sliceBy.every((column) => input.sliceBy.includes(column));
}

/** Makes a model's SQL ready to run. `itself` is what a reference to the model's own name reads. */
export function resolve(
  sql: string,
  { model, graph, dialect, slices, today }: Build,
  itself?: string,
): string {
  return mapTables(bind(sql, { today }), (name) => {
    if (name === model.name && itself) return itself;
    return within(dialect.tableName(name), canSlice(graph.get(name), model) ? slices : 'all');
  });
}

function selectPart(part: Part, build: Build): string {
  const columns = build.model.columns.map((column) =>
    typed(part.columns.includes(column) ? column.name : 'null', column),
  );
  const rows = within(`(\n${indent(resolve(part.sql, build))}\n)`, build.slices);
  return `select\n  ${columns.join(',\n  ')}\nfrom ${rows} as model`;
}

export function selectFromSql(build: Build): string {
  return build.model.parts.map((part) => selectPart(part, build)).join('\nunion all\n');
}

export function selectFromLanding(
  { model, dialect }: Pick<Build, 'model' | 'dialect'>,
  batch: string,
): string {
  // Athena reads a timestamp only with a space between date and time.
  const columns = model.columns.map((column) =>
    typed(
      column.type === 'timestamp' ? `replace(replace(${column.name}, 'T', ' '), 'Z', '')` : column.name,
      column,
    ),
  );
  if (model.kind === 'bronze') columns.push('is_retired');
  return `select\n  ${columns.join(',\n  ')}\nfrom ${dialect.readLanding(landingTableOf(model), batch)} as landed`;
}

/** A replay lands every record, so nothing published is kept. */
export function selectBronze(build: Build, batch: string, isReplay: boolean): string {
  const { model, dialect, slices } = build;
  const values: Record<string, string> = {
    columns: model.columns.map(({ name }) => name).join(', '),
    landed: `(\n${indent(selectFromLanding(build, batch))}\n)`,
    published: within(dialect.tableName(model.name), isReplay ? [] : slices),
    same_key: model.key.map((column) => `landed.${column} = published.${column}`).join(' and '),
  };
  return bronzeTemplate.trim().replace(/\{\{(\w+)\}\}/g, (placeholder, name) => values[name] ?? placeholder);
}
