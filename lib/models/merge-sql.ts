// The statements that change a published table.

import type { Dialect } from '../base/sql-engine.ts';
import type { Column } from '../base/table.ts';
import { keptRows } from './audit-sql.ts';
import type { Model } from './model.ts';
import type { Build } from './select.ts';
import { within } from './slices.ts';
import { indent } from './sql-text.ts';

/** A sum of doubles changes in its last digits with the order of its rows. That is no reason to rewrite a row. */
function differs({ name, type }: Column): string {
  const isDistinct = `staged.${name} is distinct from published.${name}`;
  return type === 'double'
    ? `coalesce(abs(staged.${name} - published.${name}) > 1e-9, ${isDistinct})`
    : isDistinct;
}

function sameKey(model: Model, other: string): string {
  return model.key.map((column) => `${other}.${column} = published.${column}`).join(' and ');
}

/** The rows that differ, each with its action. Athena has no NOT MATCHED BY SOURCE, so deletions are flagged here. */
function differences({ model, dialect, slices }: Build, staging: string, columns: string[]): string {
  const isGone = `staged.${model.key[0]} is null`;
  const isNew = `published.${model.key[0]} is null`;
  const values = model.columns.filter(({ name }) => !model.key.includes(name));
  return `select
  case when ${isGone} then 'delete' when ${isNew} then 'insert' else 'update' end as merge_action${columns.map((column) => `,\n  ${column}`).join('')}
from ${keptRows(model, staging)} as staged
full join ${within(dialect.tableName(model.name), slices)} as published
  on ${sameKey(model, 'staged')}
where ${[isGone, isNew, ...values.map(differs)].join('\n  or ')}`;
}

/** Counts the differences by action and slice. A row that moves has its former slice in the `old_` columns. */
export function countChangesSql(build: Build, staging: string): string {
  const { sliceBy } = build.model;
  const columns = sliceBy.flatMap((column) => [`staged.${column}`, `published.${column} as old_${column}`]);
  const groups = ['merge_action', ...sliceBy.flatMap((column) => [column, `old_${column}`])].join(', ');
  const changes = indent(differences(build, staging, columns));
  return `select ${groups}, count(*) as row_count\nfrom (\n${changes}\n) as changes\ngroup by ${groups}`;
}

/** The published rows that the MERGE will change or delete, and the keys of those that it will add. */
export function replacedRowsSql(build: Build, staging: string): string {
  const { key, columns } = build.model;
  const former = columns.map(({ name }) =>
    key.includes(name) ? `coalesce(staged.${name}, published.${name}) as ${name}` : `published.${name}`,
  );
  return differences(build, staging, [...former, `published.${key[0]} is null as was_absent`]);
}

function insertClause(model: Model): string {
  const names = model.columns.map(({ name }) => name);
  return `insert (${names.join(', ')})\n  values (${names.map((name) => `changes.${name}`).join(', ')})`;
}

/** One statement, so that a reader sees the old table or the new. Running it twice does no harm. */
export function mergeSql(build: Build, staging: string): string {
  const { model, dialect } = build;
  const names = model.columns.map(({ name }) => name);
  const columns = names.map((name) =>
    model.key.includes(name) ? `coalesce(staged.${name}, published.${name}) as ${name}` : `staged.${name}`,
  );
  const updates = names
    .filter((name) => !model.key.includes(name))
    .map((name) => `${name} = changes.${name}`);
  return [
    `merge into ${dialect.tableName(model.name)} as published`,
    `using (\n${indent(differences(build, staging, columns))}\n) as changes`,
    `on ${sameKey(model, 'changes')}`,
    `when matched and changes.merge_action = 'delete' then delete`,
    ...(updates.length > 0 ? [`when matched then update set ${updates.join(', ')}`] : []),
    `when not matched and changes.merge_action <> 'delete' then ${insertClause(model)}`,
  ].join('\n');
}

/** Adds to a log the rows that it does not have yet. */
export function appendSql(model: Model, dialect: Dialect, select: string): string {
  return [
    `merge into ${dialect.tableName(model.name)} as published`,
    `using (\n${indent(select)}\n) as changes`,
    `on ${sameKey(model, 'changes')}`,
    `when not matched then ${insertClause(model)}`,
  ].join('\n');
}
