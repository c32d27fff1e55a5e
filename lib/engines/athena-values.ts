import type { QueryResult } from '../base/sql-engine.ts';
import type { Row, Value } from '../base/table.ts';
import type { TextResult } from './athena-workgroup.ts';

function toValue(text: string | null, type: string | undefined): Value {
  if (text === null) return null;
  switch (type) {
    case 'boolean':
      return text === 'true';
    case 'tinyint':
    case 'smallint':
    case 'integer':
    case 'bigint':
      return Number.isSafeInteger(Number(text)) ? Number(text) : text;
    case 'float':
    case 'double':
    case 'decimal':
      return Number(text);
    case 'timestamp':
    case 'timestamp with time zone': {
      // Athena may name the zone of an Iceberg timestamp. One in another zone than UTC stays as written.
      const [, date, time] = /^(\d{4}-\d\d-\d\d) ([\d:.]+)(?: UTC)?$/.exec(text) ?? [];
      return date ? new Date(`${date}T${time}Z`).toISOString() : text;
    }
    default:
      return text;
  }
}

/** Athena gives every value as text. */
export function toRows(result: TextResult): Pick<QueryResult, 'columns' | 'rows'> {
  const names = result.columns.map(({ Name }) => Name ?? '');
  const columns = names.map((name, index) => {
    const repeats = names.slice(0, index).filter((earlier) => earlier === name).length;
    return repeats > 0 ? `${name}:${repeats}` : name;
  });
  const toRow = (cells: (string | null)[]): Row =>
    Object.fromEntries(
      columns.map((name, index) => [name, toValue(cells[index] ?? null, result.columns[index]?.Type)]),
    );
  return { columns, rows: result.rows.map(toRow) };
}
