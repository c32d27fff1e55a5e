import { readNumber } from '../../input/values.ts';
import { bookmakers, otherPrefixes } from './bookmakers.ts';

/** Where one bookmaker's prices for one market and timing stand in a row. */
export interface QuoteColumns {
  /** The start of the quote's text: bookmaker, market and timing. */
  label: string;
  /** A column for a handicap, the line itself for total goals, and neither for the result. */
  lineColumn?: number;
  fixedLine: string;
  priceColumns: (number | undefined)[];
}

const markets = [
  { code: 'R', suffixes: ['H', 'D', 'A'], fixedLine: '' },
  { code: 'T', suffixes: ['>2.5', '<2.5'], fixedLine: '2.5' },
  { code: 'H', suffixes: ['AHH', 'AHA'], fixedLine: '' },
];

const knownPrefixes = new Map([
  ...Object.keys(bookmakers).map((id) => [id, id] as const),
  ...Object.entries(otherPrefixes),
]);

/** The prefixes of bookmakers that the site has added since: any other with home, draw and away columns. */
export function newBookmakers(columns: ReadonlyMap<string, number>): string[] {
  const hasAllPrices = (prefix: string): boolean =>
    [...'HDA'].every((outcome) => columns.has(prefix + outcome));
  const isBookmaker = (prefix: string): boolean => knownPrefixes.has(prefix) || hasAllPrices(prefix);
  const isClosing = (prefix: string): boolean => prefix.endsWith('C') && isBookmaker(prefix.slice(0, -1));
  return [...columns.keys()]
    .filter((name) => /^[A-Z0-9]{2,}H$/.test(name))
    .map((name) => name.slice(0, -1))
    .filter((prefix) => hasAllPrices(prefix) && !knownPrefixes.has(prefix) && !isClosing(prefix));
}

/**
 * Names are built from the prefixes and looked up, never taken apart, because they mislead:
 * VCH is not a closing price, and BFD is both a draw price and a bookmaker.
 */
export function findQuotes(columns: ReadonlyMap<string, number>, areAllClosing: boolean): QuoteColumns[] {
  const prefixes = [...knownPrefixes, ...newBookmakers(columns).map((id) => [id, id] as const)];
  const names = [...columns.keys()];
  const quotes = new Map<string, QuoteColumns>();
  for (const [prefix, bookmaker] of prefixes.filter(([start]) =>
    names.some((name) => name.startsWith(start)),
  )) {
    for (const mark of ['', 'C']) {
      for (const { code, suffixes, fixedLine } of markets) {
        const priceColumns = [0, 1, 2].map((index) =>
          suffixes[index] ? columns.get(prefix + mark + suffixes[index]) : undefined,
        );
        const label = `${bookmaker},${code},${mark || areAllClosing ? 'C' : 'O'}`;
        if (quotes.has(label) || priceColumns.every((column) => column === undefined)) continue;
        const lineNames = mark ? ['AHCH'] : [`${prefix}AH`, 'AHH', 'BBAHH'];
        const lineColumn = lineNames.map((name) => columns.get(name)).find((column) => column !== undefined);
        quotes.set(label, {
          label,
          priceColumns,
          fixedLine,
          lineColumn: code === 'H' ? lineColumn : undefined,
        });
      }
    }
  }
  return [...quotes.values()];
}

/** A line such as `-0.5,-1` splits the stake between two, which is the same bet as their mean. */
function readSplitLine(text: string): number | undefined {
  const [first = Number.NaN, second = Number.NaN] = text.split(',').map(readNumber);
  return Math.abs(first - second) === 0.5 ? (first + second) / 2 : undefined;
}

function readHandicap(text: string): number | undefined {
  const line = text.includes(',') ? (readSplitLine(text) ?? readNumber(text)) : readNumber(text);
  return line !== undefined && Math.abs(line) <= 10 && Number.isInteger(line * 4) ? line : undefined;
}

/** A number as `String` would write it, which nearly every cell already is. */
const tidyPrice = /^[1-9]\d{0,3}(\.\d{0,3}[1-9])?$/;

function readPrice(text: string): number | undefined {
  const price = readNumber(text);
  return price !== undefined && Math.abs(price) < 100_000 ? price : undefined;
}

/** Reads a cell with that reader, counting it as a bad value if it is neither blank nor readable. */
export type ReadCell = <Type>(
  column: number | undefined,
  read: (text: string) => Type | undefined,
) => Type | undefined;

/** A row's odds as one text. Landing each quote as a record of its own would double the time of a load. */
export function writeOdds(quotes: QuoteColumns[], cells: string[], readCell: ReadCell): string | undefined {
  const written: string[] = [];
  for (const { label, priceColumns, lineColumn, fixedLine } of quotes) {
    let prices = '';
    for (const column of priceColumns) {
      const cell = column === undefined ? '' : (cells[column] ?? '');
      prices += `,${cell === '' || tidyPrice.test(cell) ? cell : (readCell(column, readPrice) ?? '')}`;
    }
    if (prices !== ',,,')
      written.push(`${label},${readCell(lineColumn, readHandicap) ?? fixedLine}${prices}`);
  }
  return written.join(';') || undefined;
}
