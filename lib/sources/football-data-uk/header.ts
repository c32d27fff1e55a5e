import { BadFileError } from '../../base/errors.ts';
import { cleanText } from '../../input/values.ts';
import { resultFields } from './datasets.ts';
import { findQuotes, newBookmakers, type QuoteColumns } from './odds.ts';

/** What the columns of a file are. Names are in upper case, and the site's synonyms have one spelling. */
export interface Header {
  /** As the file spells them. */
  titles: string[];
  columns: ReadonlyMap<string, number>;
  quotes: QuoteColumns[];
  /** The columns that have no field of their own, whose cells are kept as they are. */
  otherColumns: number[];
  /** Those of them that the site is not known to have, and the prefixes of new bookmakers. */
  newTitles: string[];
}

const synonyms = new Map(
  Object.entries({
    HOME: 'HOMETEAM',
    HT: 'HOMETEAM',
    AWAY: 'AWAYTEAM',
    AT: 'AWAYTEAM',
    HG: 'FTHG',
    AG: 'FTAG',
    RES: 'FTR',
    AS: 'ASHOTS',
  }),
);

const plainColumns = [
  ...'DIV COUNTRY LEAGUE SEASON DATE TIME HOMETEAM AWAYTEAM REFEREE'.split(' '),
  ...Object.keys(resultFields).map((field) => field.toUpperCase()),
];
/** Counts of bookmakers, and handicap lines that can stand without prices. */
const knownLeftovers = /^(BB1X2|BBOU|BBAH|BBAHH|AHC?H|(B365|GB|LB)AH)$/;

function nameOf(title: string): string {
  const name = cleanText(title).toUpperCase().replace(/[ _"]/g, '').replace('2,5', '2.5');
  return synonyms.get(name) ?? name;
}

/** Lenient, so that a file that lacks a column is refused for that reason and not as unknown. */
export function isHeader(cells: string[]): boolean {
  const names = cells.slice(0, 200).map(nameOf);
  const marks = ['DIV', 'LEAGUE', 'DATE', 'HOMETEAM', 'AWAYTEAM', 'FTHG'];
  return marks.filter((mark) => names.includes(mark)).length >= 3;
}

function indexColumns(titles: string[]): Map<string, number> {
  const names = titles.map(nameOf);
  const columns = new Map<string, number>();
  names.forEach((name, index) => {
    // One file heads a bookmaker's three prices LB, LB, LB.
    const first = names.indexOf(name);
    const isBarePrefix = name !== '' && names[first + 1] === name && names[first + 2] === name;
    const fullName = isBarePrefix ? name + ('HDA'[index - first] ?? '') : name;
    if (!columns.has(fullName)) columns.set(fullName, index);
    else if (plainColumns.includes(name)) throw new BadFileError(`it has two columns for ${titles[index]}`);
  });
  return columns;
}

function requireColumns(columns: ReadonlyMap<string, number>, hasScores: boolean): void {
  const competition = columns.has('LEAGUE') && !columns.has('DIV') ? 'Country' : 'Div';
  const required = [competition, 'Date', 'HomeTeam', 'AwayTeam', ...(hasScores ? ['FTHG', 'FTAG'] : [])];
  const missing = required.filter((title) => !columns.has(title.toUpperCase()));
  if (missing.length > 0) throw new BadFileError(`its header has no ${missing.join(' or ')} column`);
}

export function readHeader(cells: string[]): Header {
  const titles = cells.map(cleanText);
  const columns = indexColumns(titles);
  const hasScores = ['FTHG', 'FTAG', 'FTR'].some((name) => columns.has(name));
  requireColumns(columns, hasScores);

  // Results of the extra leagues have closing odds only, which older copies did not mark as such.
  const quotes = findQuotes(columns, hasScores && !columns.has('DIV'));
  const used = new Set([
    ...plainColumns.map((name) => columns.get(name)),
    ...quotes.flatMap((quote) => [quote.lineColumn, ...quote.priceColumns]),
  ]);
  const otherColumns = [...titles.keys()].filter((column) => !used.has(column));
  const newTitles = otherColumns
    .map((column) => titles[column] ?? '')
    .filter((title) => title !== '' && !knownLeftovers.test(nameOf(title)))
    .concat(newBookmakers(columns).map((prefix) => `${prefix}H`));
  return { titles, columns, quotes, otherColumns, newTitles };
}
