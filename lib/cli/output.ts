import Papa from 'papaparse';
import type { Row, Value } from '../base/table.ts';
import { printable } from '../base/text.ts';
import type { OutputFormat } from './options.ts';

/** How text begins that a spreadsheet would run as a formula. An apostrophe before it keeps it text. */
export const formulaStart = '^[=+@\\t\\r-]';

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** For the eye only: the other formats keep every digit. */
function cellText(value: Value | undefined, decimals: number): string {
  if (typeof value !== 'number') return printable(String(value ?? ''));
  return Math.abs(value) < 1e-4 && Math.abs(value) > 1e-12 ? value.toExponential(1) : value.toFixed(decimals);
}

/** As many as the column's numbers need, up to four. */
function decimalsFor(values: (Value | undefined)[]): number {
  const numbers = values.filter((value) => typeof value === 'number');
  const isEnough = (decimals: number): boolean =>
    numbers.every((number) => Number(number.toFixed(decimals)) === number);
  return [0, 1, 2, 3].find(isEnough) ?? 4;
}

function asTable(columns: string[], rows: Row[]): string {
  const padded = columns.map((column) => {
    const values = rows.map((row) => row[column]);
    const decimals = decimalsFor(values);
    const texts = [printable(column), ...values.map((value) => cellText(value, decimals))];
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    const isNumeric = values.some((value) => typeof value === 'number');
    const cells = texts.map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
    return cells.toSpliced(1, 0, '-'.repeat(width));
  });
  return (padded[0] ?? [])
    .map((_, line) =>
      padded
        .map((cells) => cells[line])
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function asCsv(columns: string[], rows: Row[]): string {
  const data = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return Papa.unparse(data, { newline: '\n', escapeFormulae: new RegExp(formulaStart) });
}

function asJson(rows: Row[]): string {
  return rows.length === 0
    ? '[]'
    : `[\n${rows.map((row) => `  ${printable(JSON.stringify(row))}`).join(',\n')}\n]`;
}

export function printRows(
  rows: Row[],
  format: OutputFormat = 'table',
  columns = Object.keys(rows[0] ?? {}),
): void {
  print(format === 'json' ? asJson(rows) : format === 'csv' ? asCsv(columns, rows) : asTable(columns, rows));
}
