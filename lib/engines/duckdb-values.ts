import {
  DuckDBDecimalValue,
  type DuckDBResultReader,
  DuckDBTimestampTZValue,
  DuckDBTimestampValue,
  type DuckDBValue,
} from '@duckdb/node-api';
import type { QueryResult } from '../base/sql-engine.ts';
import type { Row, Value } from '../base/table.ts';

function toValue(value: DuckDBValue): Value {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof DuckDBDecimalValue) return value.toDouble();
  const isTimestamp = value instanceof DuckDBTimestampValue || value instanceof DuckDBTimestampTZValue;
  return isTimestamp && value.isFinite
    ? new Date(Number(value.micros / 1000n)).toISOString()
    : value.toString();
}

export function toResult(reader: DuckDBResultReader): QueryResult {
  const columns = reader.deduplicatedColumnNames();
  // Copying a whole row is much quicker than growing each one key by key.
  const blank: Row = Object.fromEntries(columns.map((column) => [column, null]));
  const rows = Array.from({ length: reader.currentRowCount }, () => ({ ...blank }));
  reader.getColumns().forEach((values, index) => {
    const column = columns[index] ?? '';
    rows.forEach((row, place) => {
      row[column] = toValue(values[place] ?? null);
    });
  });
  return { columns, rows, bytesScanned: 0 };
}
