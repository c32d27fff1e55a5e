import {
  DuckDBDecimalValue,
  type DuckDBResultReader,
  DuckDBTimestampTZValue,
  DuckDBTimestampValue,
  type DuckDBValue,
} from '@duckdb/node-api';
import type { Row, Value } from '../base/table.ts';
import type { QueryResult } from './engine.ts';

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
  const rows = reader.getRows().map((values) => {
    const row: Row = {};
    columns.forEach((column, index) => {
      row[column] = toValue(values[index] ?? null);
    });
    return row;
  });
  return { columns, rows, bytesScanned: 0 };
}
