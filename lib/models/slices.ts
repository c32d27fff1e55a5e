import type { Row, Value } from '../base/table.ts';
import { literal } from './sql-text.ts';

/** The parts of a table that are meant, each by its values of the slice columns. */
export type Slices = Row[] | 'all';

/** Past this, the filter costs more than it saves, and could outgrow Athena's limit on a statement. */
const mostSlices = 100;

/** The distinct slices in which those rows lie. */
export function slicesOf(rows: Row[], columns: string[]): Slices {
  if (rows.length === 0) return [];
  const slices = new Map<string, Row>();
  for (const row of rows) {
    const slice = Object.fromEntries(columns.map((column) => [column, row[column] ?? null]));
    slices.set(JSON.stringify(slice), slice);
  }
  return columns.length === 0 || slices.size > mostSlices ? 'all' : [...slices.values()];
}

/** Athena does not compare a date with text. A column's name tells whether it is a date. */
function hasValue(column: string, value: Value): string {
  if (value === null) return `${column} is null`;
  return `${column} = ${column.endsWith('_date') ? 'date ' : ''}${literal(value)}`;
}

/** The relation, cut down to those slices. */
export function within(relation: string, slices: Slices): string {
  if (slices === 'all') return relation;
  const conditions = slices.map((slice) =>
    Object.entries(slice)
      .map(([column, value]) => hasValue(column, value))
      .join(' and '),
  );
  return `(select * from ${relation} as whole where ${conditions.join(' or ') || 'false'})`;
}
