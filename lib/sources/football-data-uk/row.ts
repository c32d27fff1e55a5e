import { entryOf } from '../../base/collections.ts';
import { dateIn, instantOf } from '../../base/dates.ts';
import type { Competition } from '../../football/competition.ts';
import { readSeason, seasonOn } from '../../football/seasons.ts';
import { groundTimeZone } from '../../football/time-zones.ts';
import type { SheetRow } from '../../input/sheet.ts';
import { cleanText, readDate, readInteger, readNumber, readTime } from '../../input/values.ts';
import type { RecordOf } from '../dataset.ts';
import type { Findings } from '../findings.ts';
import type { results } from './datasets.ts';
import type { Header } from './header.ts';
import { competitionOfDivision, competitionOfLeague } from './leagues.ts';
import { type ReadCell, writeOdds } from './odds.ts';

export type MatchRecord = RecordOf<typeof results>;

export interface ReadRow extends SheetRow {
  record: MatchRecord;
  dateText: string;
  hasOwnSeason: boolean;
  /** Why the row cannot be used. */
  problem?: { rule: string; reason: string };
}

/** What people and programs write for "no value". */
const noValue = /^(|-|n\/?a|nan|null)$/i;

function readLetter(text: string): string | undefined {
  const letter = text.trim().toUpperCase();
  return ['H', 'D', 'A'].includes(letter) ? letter : undefined;
}

function readCount(text: string): number | undefined {
  const count = readInteger(text);
  return count !== undefined && count >= 0 && count < 1000 ? count : undefined;
}

/** A negative score is read, so that silver can quarantine it under its own rule. */
function readScore(text: string): number | undefined {
  const goals = readInteger(text);
  return goals !== undefined && Math.abs(goals) < 1000 ? goals : undefined;
}

function readAttendance(text: string): number | undefined {
  return readInteger(text.replace(/[.,\s](?=\d{3}\b)/g, ''));
}

/** Reads the rows under one header. */
export class RowReader {
  private readonly header: Header;
  private readonly findings: Findings;
  private readonly competitions = new Map<string, Competition>();
  private row: SheetRow = { line: 0, cells: [] };

  constructor(header: Header, findings: Findings) {
    this.header = header;
    this.findings = findings;
  }

  read(row: SheetRow): ReadRow {
    this.row = row;
    const { columns, quotes } = this.header;
    const competition = this.competition();
    const dateText = this.text('DATE') ?? '';
    const ukDate = readDate(dateText);
    const time = this.readCell(columns.get('TIME'), readTime);
    const kickOff = ukDate && time ? instantOf(ukDate, time, 'Europe/London') : undefined;
    const date = kickOff && competition ? dateIn(kickOff, groundTimeZone(competition.country)) : ukDate;
    const season = this.readCell(columns.get('SEASON'), readSeason);

    // Written out in full, because an object that gains keys one by one is several times slower to serialise.
    const record: MatchRecord = {
      source_match_id: undefined,
      competition_id: competition?.id,
      season: season ?? (date && competition && seasonOn(date, competition)),
      championship: competition?.championship,
      country: competition?.country,
      match_date: date,
      match_datetime: kickOff?.toISOString(),
      home_team: this.text('HOMETEAM'),
      away_team: this.text('AWAYTEAM'),
      referee: this.text('REFEREE'),
      odds: writeOdds(quotes, row.cells, this.readCell),
      other_columns: this.otherCells(),
      fthg: this.readCell(columns.get('FTHG'), readScore),
      ftag: this.readCell(columns.get('FTAG'), readScore),
      ftr: this.readCell(columns.get('FTR'), readLetter),
      htr: this.readCell(columns.get('HTR'), readLetter),
      attendance: this.readCell(columns.get('ATTENDANCE'), readAttendance),
      hxg: this.readCell(columns.get('HXG'), readNumber),
      axg: this.readCell(columns.get('AXG'), readNumber),
      hthg: this.count('HTHG'),
      htag: this.count('HTAG'),
      hs: this.count('HS'),
      ashots: this.count('ASHOTS'),
      hst: this.count('HST'),
      ast: this.count('AST'),
      hhw: this.count('HHW'),
      ahw: this.count('AHW'),
      hc: this.count('HC'),
      ac: this.count('AC'),
      hf: this.count('HF'),
      af: this.count('AF'),
      hfkc: this.count('HFKC'),
      afkc: this.count('AFKC'),
      ho: this.count('HO'),
      ao: this.count('AO'),
      hy: this.count('HY'),
      ay: this.count('AY'),
      hr: this.count('HR'),
      ar: this.count('AR'),
      hbp: this.count('HBP'),
      abp: this.count('ABP'),
    };
    const problem = this.problemWith(record, dateText);
    return {
      line: row.line,
      cells: row.cells,
      record,
      dateText,
      hasOwnSeason: season !== undefined,
      problem,
    };
  }

  private readonly readCell: ReadCell = (column, read) => {
    const text = column === undefined ? '' : (this.row.cells[column] ?? '');
    if (column === undefined || text === '') return undefined;
    const value = read(text);
    if (value === undefined && text.trim() !== '') {
      this.findings.badValues.push({ line: this.row.line, column: this.header.titles[column] ?? '', text });
    }
    return value;
  };

  private count(name: string): number | undefined {
    return this.readCell(this.header.columns.get(name), readCount);
  }

  private text(name: string): string | undefined {
    const column = this.header.columns.get(name);
    const cell = column === undefined ? undefined : this.row.cells[column];
    return (cell && cleanText(cell)) || undefined;
  }

  private competition(): Competition | undefined {
    const division = this.text('DIV');
    if (division) return entryOf(this.competitions, division, () => competitionOfDivision(division));
    const [country, league] = [this.text('COUNTRY'), this.text('LEAGUE')];
    if (!country || !league) return undefined;
    return entryOf(this.competitions, `${country}/${league}`, () => competitionOfLeague(country, league));
  }

  private otherCells(): string | undefined {
    const { titles, otherColumns } = this.header;
    const kept: [string, string][] = [];
    const keep = (column: number): void => {
      const text = this.row.cells[column]?.trim();
      if (text) kept.push([titles[column] || `column ${column + 1}`, text]);
    };
    otherColumns.forEach(keep);
    for (let column = titles.length; column < this.row.cells.length; column++) keep(column);
    return kept.length > 0 ? JSON.stringify(Object.fromEntries(kept)) : undefined;
  }

  /** Rows that lack a key are left to `Findings`, which rejects them for every source. */
  private problemWith(record: MatchRecord, dateText: string): ReadRow['problem'] {
    if (dateText !== '' && !record.match_date) {
      return { rule: 'invalid_date', reason: `"${dateText.slice(0, 40)}" is not a date, read day first` };
    }
    if (record.fthg !== undefined && record.ftag !== undefined) return undefined;
    const goals = [this.text('FTHG') ?? '', this.text('FTAG') ?? ''];
    if (goals.every((text) => noValue.test(text))) return undefined;
    return { rule: 'invalid_score', reason: `"${goals.join('-').slice(0, 40)}" is not a score` };
  }
}
