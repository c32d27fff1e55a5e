import { groupBy } from '../../base/collections.ts';
import { BadFileError } from '../../base/errors.ts';
import { fingerprint } from '../../base/text.ts';
import { checkDayFirst } from '../../input/date-order.ts';
import type { Document } from '../../input/document.ts';
import type { Sheet, SheetRow } from '../../input/sheet.ts';
import type { Findings } from '../findings.ts';
import { fixtures, results } from './datasets.ts';
import { isHeader, readHeader } from './header.ts';
import { type MatchRecord, type ReadRow, RowReader } from './row.ts';

export async function recognises(document: Document): Promise<boolean> {
  return !document.looksLikeJson() && (await document.topRows()).some(isHeader);
}

export async function parse(document: Document, findings: Findings): Promise<void> {
  if (document.isHtml()) throw new BadFileError('it is a web page, not a table of matches');
  if (document.head().trim() === '') return;
  const tables = (await document.sheets()).flatMap(splitAtHeaders);
  if (tables.length === 0) throw new BadFileError('it has no header with Date, HomeTeam and AwayTeam');
  const wanted = document.context.competitions;
  const isWanted = (record: MatchRecord): boolean =>
    !Array.isArray(wanted) || wanted.includes(record.competition_id ?? '');
  for (const table of tables) parseTable(table, isWanted, findings);
}

/** One sheet for each header, since people paste files under one another. Titles above the first are dropped. */
function splitAtHeaders({ rows, hasOpenEnd }: Sheet): Sheet[] {
  const tables: SheetRow[][] = [];
  for (const row of rows) {
    const mayBeHeader = tables.length === 0 || /^\W*(div|country)\W*$/i.test(row.cells[0] ?? '');
    if (mayBeHeader && isHeader(row.cells)) tables.push([]);
    tables.at(-1)?.push(row);
  }
  return tables.map((table) => ({ rows: table, hasOpenEnd: hasOpenEnd && table === tables.at(-1) }));
}

function parseTable(table: Sheet, isWanted: (record: MatchRecord) => boolean, findings: Findings): void {
  const header = readHeader(table.rows[0]?.cells ?? []);
  for (const title of header.newTitles) findings.newColumns.add(title);
  const reader = new RowReader(header, findings);
  const rows = table.rows.slice(1).map((row) => reader.read(row));

  const dateWarning = checkDayFirst(new Set(rows.map((row) => row.dateText)));
  if (dateWarning) findings.warnings.push(dateWarning);
  const lastRow = rows.at(-1);
  if (lastRow && isCut(table)) {
    lastRow.problem = { rule: 'cut_row', reason: 'the file is cut off in the middle of this row' };
    findings.isPartial = true;
  }

  // Older fixtures files have score columns, all empty.
  const isFixtures = !header.columns.has('SEASON') && rows.every((row) => row.record.fthg === undefined);
  if (!isFixtures) adoptStrayDates(rows, findings);
  for (const { line, cells, record, problem } of rows) {
    const text = (): string => cells.join(',');
    const { competition_id, season, match_date, home_team, away_team } = record;
    record.source_match_id = fingerprint(
      `${competition_id}|${season}|${match_date}|${home_team}|${away_team}`,
    );
    if (problem) findings.reject({ line, record, text: text(), ...problem });
    else if (isWanted(record)) findings.add(isFixtures ? fixtures : results, line, record, text);
  }
}

/** Some files have short rows throughout, so the last is compared with the shortest of the others. */
function isCut({ rows, hasOpenEnd }: Sheet): boolean {
  const lastLength = rows.at(-1)?.cells.length ?? 0;
  return hasOpenEnd && rows.slice(0, -1).every((row) => row.cells.length > lastLength);
}

/** A mistyped year keeps its match in the file's season, where a corrected copy can replace it. */
function adoptStrayDates(rows: ReadRow[], findings: Findings): void {
  const dated = rows.filter((row) => row.record.season && !row.hasOwnSeason);
  for (const division of groupBy(dated, (row) => row.record.competition_id).values()) {
    const seasons = [...groupBy(division, (row) => row.record.season).values()];
    const [main = [], ...others] = seasons.sort((a, b) => b.length - a.length);
    const season = main[0]?.record.season;
    for (const row of others.filter((strays) => strays.length <= Math.min(3, main.length / 10)).flat()) {
      findings.warnings.push(`line ${row.line}: ${row.dateText} lies outside the file's season, ${season}`);
      row.record.season = season;
    }
  }
}
