import Papa from 'papaparse';
import { sum } from '../base/collections.ts';
import { isBlank, type Sheet, type SheetRow } from './sheet.ts';

/** Quotes further apart than this are likelier to be two stray ones. */
const longestQuotedCell = 500;

function hasEvenWidth(countPerLine: number[]): boolean {
  return countPerLine.length > 1 && new Set(countPerLine).size === 1;
}

/** Papa's own guess is misled by title rows and by decimal commas. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 16_384)
    .replace(/"[^"]*"/g, (quoted) => (quoted.length > longestQuotedCell ? quoted : '""'))
    .split('\n')
    .filter((line) => line.trim() !== '');
  const separates = (delimiter: string): boolean => {
    // The lines above its first use may be titles, unless they would leave only one row.
    const first = lines.findIndex((line) => line.includes(delimiter));
    if (first < 0) return false;
    const table = first === lines.length - 1 ? lines : lines.slice(first);
    const counts = (mark: string): number[] => table.map((line) => line.split(mark).length - 1);
    const perLine = counts(delimiter);
    const isInMostLines = perLine.filter(Boolean).length * 2 >= table.length;
    const rivalsCommas = sum(perLine) * 2 >= sum(counts(','));
    return isInMostLines && (rivalsCommas || (first === 0 && hasEvenWidth(perLine)));
  };
  return ['\t', ';', '|'].find(separates) ?? ',';
}

export function readCsv(anyText: string): Sheet {
  const text = anyText.replace(/\r\r?\n|\r/g, '\n');
  const options = { delimiter: delimiterOf(text), newline: '\n' } as const;
  const parsed = Papa.parse<string[]>(text, options);
  // A stray quote swallows the lines after it. Read one by one, it spoils only its own.
  const records =
    parsed.errors.length === 0
      ? parsed.data
      : text.split('\n').map((line) => Papa.parse<string[]>(line, options).data[0] ?? []);

  const hasQuotes = text.includes('"');
  const rows: SheetRow[] = [];
  let line = 1;
  for (const cells of records) {
    if (!isBlank(cells)) rows.push({ line, cells });
    line += hasQuotes ? cells.join('').split('\n').length : 1;
  }
  return { rows, hasOpenEnd: !text.endsWith('\n') };
}
