import { type IsoDate, monthOf } from '../../base/dates.ts';
import { BadFileError } from '../../base/errors.ts';
import type { Document } from '../../input/document.ts';
import { isBlank, type Sheet, type SheetRow } from '../../input/sheet.ts';
import { readNumber } from '../../input/values.ts';
import type { Findings, RejectedRow } from '../findings.ts';
import { prices } from './datasets.ts';
import { findHeader, type Header, isKnownExtra, requireCattle, requireOneOfEach } from './header.ts';
import { areDays, readDay, readMonth } from './periods.ts';

type Problem = Pick<RejectedRow, 'rule' | 'reason'>;

/** The series began near 25 reais. Outside these lie rates, and prices that lost their decimal mark. */
const lowestPrice = 10;
const highestPrice = 10_000;

export async function recognises(document: Document): Promise<boolean> {
  if (document.looksLikeJson() || document.isHtml()) return false;
  const rows = await document.topRows();
  return rows.some(findHeader) || /^(boi \| )?indicador do boi gordo/i.test(rows[0]?.[0] ?? '');
}

export async function parse(document: Document, findings: Findings): Promise<void> {
  const sheets = (await document.sheets()).filter(({ rows }) => rows.some(({ cells }) => findHeader(cells)));
  if (sheets.length === 0) throw new BadFileError('it has no header with Data and Valor, or À vista R$');
  for (const sheet of sheets) parseSheet(sheet, findings);
  // Days add to those that their month has already.
  findings.isPartial = findings
    .recordsOf(prices)
    .some(({ period }) => period?.length === 'YYYY-MM-DD'.length);
}

/** People paste exports under one another, so every header starts a table. */
function parseSheet({ rows, hasOpenEnd }: Sheet, findings: Findings): void {
  const tables: { header: Header; rows: SheetRow[] }[] = [];
  for (const row of rows) {
    const header = findHeader(row.cells);
    const table = tables.at(-1);
    if (header) tables.push({ header, rows: [] });
    else if (table && !isCaption(row)) table.rows.push(row);
    else if (!/^\s*nota\b/i.test(row.cells[0] ?? '')) requireCattle(row.cells);
  }
  const last = tables.at(-1);
  const cutRow = hasOpenEnd && last && endsInShortPrice(last.header, last.rows) ? last.rows.pop() : undefined;
  for (const table of tables) parseTable(table.header, table.rows, findings);
  if (cutRow) {
    const reason = 'the file seems cut off in this price. If it is whole, end the line';
    findings.reject({ line: cutRow.line, rule: 'cut_row', reason, text: cutRow.cells.join(';') });
  }
}

/** `32` may be what is left of `320,33`, if every row above goes on for longer. */
function endsInShortPrice({ priceColumn }: Header, rows: SheetRow[]): boolean {
  const goesOn = ({ cells }: SheetRow): boolean =>
    cells.length > priceColumn + 1 || /[.,]\d\d/.test(cells[priceColumn] ?? '');
  return rows.length > 3 && rows.findIndex((row) => !goesOn(row)) === rows.length - 1;
}

function isCaption({ cells }: SheetRow): boolean {
  return /^\s*(fonte|nota)\b|\bindicador\b/i.test(cells[0] ?? '');
}

function parseTable(header: Header, rows: SheetRow[], findings: Findings): void {
  requireOneOfEach(header);
  const dateTexts = rows.map(({ cells }) => cells[header.dateColumn] ?? '');
  const isDaily = areDays(dateTexts, findings.warnings);

  for (const row of rows) {
    const text = row.cells.join(';');
    const cells = rejoinDecimals(row.cells, header);
    const period = readPeriod(cells[header.dateColumn]?.trim() ?? '', isDaily);
    const price = readPrice(cells, header);
    if ('rule' in period) findings.reject({ line: row.line, text, ...period });
    else if (typeof price !== 'number') findings.reject({ line: row.line, text, ...price });
    else {
      const record = { ...period, price_brl: price, other_columns: otherCells(cells, header, findings) };
      findings.add(prices, row.line, record, () => text);
    }
  }
}

/** `01/2024,249,65` under two titles: a decimal comma that was not quoted. */
function rejoinDecimals(cells: string[], { titles, priceColumn }: Header): string[] {
  const isSplit = titles.length === 2 && priceColumn === 1 && /^\d+;\d\d?;*$/.test(cells.slice(1).join(';'));
  return isSplit ? [cells[0] ?? '', `${cells[1]},${cells[2]}`] : cells;
}

function readPeriod(text: string, isDaily: boolean): { month_date: IsoDate; period: string } | Problem {
  if (text === '') return { rule: 'missing_key', reason: 'it has no date' };
  const day = readDay(text);
  if (day && isDaily) return { month_date: monthOf(day), period: day };
  const month = day ?? readMonth(text);
  if (month) return { month_date: month, period: month.slice(0, 7) };
  return { rule: 'invalid_date', reason: `"${text.slice(0, 40)}" is neither a month nor a day` };
}

function readPrice(cells: string[], { titles, priceColumn }: Header): number | Problem {
  const text = cells[priceColumn]?.trim() ?? '';
  if (text === '') return { rule: 'missing_price', reason: 'it has no price' };
  if (/^\d+$/.test(text) && !isBlank(cells.slice(titles.length))) {
    return { rule: 'invalid_price', reason: 'it has more cells than the header, so its price may be split' };
  }
  const price = readNumber(text.replace(/^R\$|R\$$/i, ''));
  if (price !== undefined && price >= lowestPrice && price < highestPrice) return price;
  return { rule: 'invalid_price', reason: `"${text.slice(0, 40)}" is not a price in reais per arroba` };
}

function otherCells(cells: string[], header: Header, findings: Findings): string | undefined {
  const kept = cells.flatMap((cell, column) => {
    if (column === header.dateColumn || column === header.priceColumn || cell.trim() === '') return [];
    const title = header.titles[column] || `column ${column + 1}`;
    if (!isKnownExtra(title)) findings.newColumns.add(title);
    return [[title, cell.trim()]];
  });
  return kept.length > 0 ? JSON.stringify(Object.fromEntries(kept)) : undefined;
}
