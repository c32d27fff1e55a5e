// How many rows a table has, and how many of them have a value in each column.
import { sum } from '../base/collections.ts';
import type { Row } from '../base/table.ts';
import { keptRows } from '../models/audit-sql.ts';
import type { Model } from '../models/model.ts';
import type { Build } from '../models/select.ts';
import { within } from '../models/slices.ts';
import type { Meter } from './meter.ts';

export interface Counts {
  rows: number;
  /** By column. Key columns are always filled, and are left out. */
  filled: Record<string, number>;
}

/** By the value of the table's `source` column, or under `anySource` if it has none. */
export type Profile = Record<string, Counts>;

const anySource = '';

export interface ProfileChange {
  before: Profile;
  after: Profile;
  /** The same for the slices that were rebuilt. */
  rebuilt: { before: Profile; after: Profile };
}

const nothing: Counts = { rows: 0, filled: {} };

export function countsOf(profile: Profile, source: string): Counts {
  return profile[source] ?? profile[anySource] ?? nothing;
}

export function nullsIn({ rows, filled }: Counts, column: string): number {
  return rows - (filled[column] ?? 0);
}

export function valueColumnsOf(model: Model): string[] {
  return model.columns.map(({ name }) => name).filter((name) => !model.key.includes(name));
}

/** Over all sources. An empty table has no share. */
export function nullPct(profile: Profile, model: Model, column: string): number | null {
  const parts = Object.values(profile);
  const rows = sum(parts.map((counts) => counts.rows));
  if (rows === 0) return null;
  return model.key.includes(column) ? 0 : (100 * sum(parts.map((counts) => nullsIn(counts, column)))) / rows;
}

function countsSql(model: Model, side: string, relation: string): string {
  const hasSource = model.columns.some(({ name }) => name === 'source');
  const counts = valueColumnsOf(model).map((column) => `, count(${column}) as filled_${column}`);
  return (
    `select '${side}' as side, ${hasSource ? 'source' : "''"} as source, count(*) as row_count${counts.join('')}\n` +
    `from ${relation} as counted${hasSource ? ' group by source' : ''}`
  );
}

function toProfile(model: Model, rows: Row[], side: string): Profile {
  const toCounts = (row: Row): Counts => ({
    rows: Number(row.row_count),
    filled: Object.fromEntries(
      valueColumnsOf(model).map((column) => [column, Number(row[`filled_${column}`])]),
    ),
  });
  return Object.fromEntries(
    rows.filter((row) => row.side === side).map((row) => [String(row.source ?? anySource), toCounts(row)]),
  );
}

function replacePart(model: Model, whole: Profile, { before, after }: ProfileChange['rebuilt']): Profile {
  const entries = Object.keys({ ...whole, ...after }).map((source) => {
    const count = (of: (counts: Counts) => number | undefined): number =>
      (of(whole[source] ?? nothing) ?? 0) -
      (of(before[source] ?? nothing) ?? 0) +
      (of(after[source] ?? nothing) ?? 0);
    const filled = valueColumnsOf(model).map((column) => [column, count((counts) => counts.filled[column])]);
    return [source, { rows: count((counts) => counts.rows), filled: Object.fromEntries(filled) }];
  });
  return Object.fromEntries(entries);
}

/** Call it before the MERGE. It counts only the rebuilt slices, and takes the rest from the last profile. */
export async function profileChange(
  build: Build,
  meter: Meter,
  staging: string,
  last?: Profile,
): Promise<ProfileChange> {
  const { model, dialect, slices } = build;
  const table = dialect.tableName(model.name);
  const selects = [countsSql(model, 'staged', keptRows(model, staging))];
  if (slices !== 'all') selects.push(countsSql(model, 'replaced', within(table, slices)));
  if (!last) selects.push(countsSql(model, 'whole', table));
  const rows = await meter.run(selects.join('\nunion all\n'));
  const before = last ?? toProfile(model, rows, 'whole');
  const rebuilt = {
    before: slices === 'all' ? before : toProfile(model, rows, 'replaced'),
    after: toProfile(model, rows, 'staged'),
  };
  return { before, after: replacePart(model, before, rebuilt), rebuilt };
}
