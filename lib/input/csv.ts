import Papa from 'papaparse';
import { sum } from '../base/collections.ts';
import { isBlank, type Sheet, type SheetRow } from './sheet.ts';

/** Papa's own guess is misled by title rows and by decimal commas. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 16_384)
    .replace(/"[^"\n]*"/g, '')
    .split('\n')
    .filter((line) => line.trim() !== '');
  const counts = (delimiter: string): number[] => lines.map((line) => line.split(delimiter).length - 1);
  const commas = sum(counts(','));
  const separates = (delimiter: string): boolean => {
    const perLine = counts(delimiter);
    return perLine.filter(Boolean).length * 2 >= lines.length && sum(perLine) * 2 >= commas;
  };
  return ['\t', ';', '|'].find(separates) ?? ',';
}

export function readCsv(anyText: string): Sheet {
  const text = anyText.replace(/\r+\n?/g, '\n');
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
