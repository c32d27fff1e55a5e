// The Portuguese records that people's own scrapers write: results, calendars and statistics.
import { entryOf } from '../../base/collections.ts';
import { instantOf } from '../../base/dates.ts';
import { slugOf } from '../../base/text.ts';
import { readSeason, seasonOn } from '../../football/seasons.ts';
import { checkDayFirst } from '../../input/date-order.ts';
import type { Document } from '../../input/document.ts';
import { isParquet, readParquet } from '../../input/parquet.ts';
import { readDate, readInteger, readTime } from '../../input/values.ts';
import type { Findings } from '../findings.ts';
import { calendarRecords, looseStatistics, resultRecords } from './datasets.ts';
import { fixtureColumns, problemWith, recordsTimeZone, withSourceMatchId } from './fixture.ts';
import { readHeading } from './heading.ts';
import { isQualifier } from './stage.ts';
import { readStatistics, type StatisticRow } from './statistics.ts';
import { recordKey } from './teams.ts';

type Fields = Record<string, unknown>;

/** As slugs, because tools that write Parquet often replace the spaces. */
const matchFields = new Set([
  ...['origem', 'campeonato', 'temporada', 'rodada', 'data', 'hora', 'id'],
  ...['time-da-casa', 'time-visitante', 'placar-da-casa', 'placar-do-visitante'],
]);
const parquetColumns = /time[ _]da[ _]casa|posse[ _]de[ _]bola|gols[ _]esperados/i;
const parquetFooterBytes = 1 << 18;

export function looksLikeRecords(document: Document): boolean {
  if (isParquet(document.bytes))
    return parquetColumns.test(document.bytes.subarray(-parquetFooterBytes).toString());
  const head = document.head();
  return (
    /^\s*\[?\s*\{/.test(head) &&
    (/"time[ _]da[ _]casa"\s*:/i.test(head) || /_vs_.*"home_team"\s*:/s.test(head))
  );
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? Number(inner) : inner));
}

/** Parquet may hold as a number or a date what JSON holds as text. */
function textOf(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '';
  return typeof value === 'object' ? jsonOf(value) : String(value).trim();
}

export async function parseRecords(document: Document, findings: Findings): Promise<void> {
  const content = isParquet(document.bytes) ? await readParquet(document.bytes) : document.json();
  const items: unknown[] = Array.isArray(content) ? content : [content];
  const slugs = new Map<string, string>();
  const dates = new Set<string>();
  for (const [index, item] of items.entries()) {
    const fields = isObject(item) ? item : {};
    const texts = new Map<string, string>();
    const others: Fields = Object.create(null);
    for (const [name, value] of Object.entries(fields)) {
      const slug = entryOf(slugs, name, () => slugOf(name));
      if (matchFields.has(slug)) texts.set(slug, textOf(value));
      else if (!slug.startsWith('index-level-')) others[name] = value;
    }
    if (texts.has('data')) dates.add(texts.get('data') ?? '');
    const place = { line: index + 1, text: () => jsonOf(item) };
    if (texts.has('time-da-casa') || texts.has('campeonato')) addMatchRecord(texts, others, place, findings);
    else addStatisticsRecord(texts.get('id') ?? '', others, place, findings);
  }
  const dateWarning = checkDayFirst(dates);
  if (dateWarning) findings.warnings.push(dateWarning);
}

interface Place {
  line: number;
  text(): string;
}

function addMatchRecord(
  texts: Map<string, string>,
  others: Fields,
  { line, text }: Place,
  findings: Findings,
): void {
  const get = (name: string): string => texts.get(name) ?? '';
  const reject = (problem: { rule: string; reason: string }): void =>
    findings.reject({ line, text: text(), ...problem });
  if (!get('origem') || !get('campeonato')) {
    reject({ rule: 'missing_competition', reason: 'it lacks origem or Campeonato' });
    return;
  }
  const { competition, phase } = readHeading(get('origem'), get('campeonato'));
  const date = readDate(get('data'));
  // A marker such as "Pen" may be glued to the time.
  const time = readTime(get('hora').replace(/\s*\p{L}{3,}.*$/su, ''));
  if (get('hora') && !time) findings.badValues.push({ line, column: 'Hora', text: get('hora') });
  for (const name of Object.keys(others)) findings.newColumns.add(name);
  const season = readSeason(get('temporada')) ?? (date && seasonOn(date, competition));
  const qualifies = season && date && isQualifier(competition, get('rodada'), season, date);
  const fixture = fixtureColumns({
    heading: { competition, phase: qualifies ? 'Qualification' : phase },
    season,
    round: get('rodada'),
    start: date && time ? instantOf(date, time, recordsTimeZone) : date,
    home: get('time-da-casa'),
    away: get('time-visitante'),
  });
  const record = {
    ...fixture,
    ...(get('id').includes('_vs_') && { record_key: recordKey(get('id')) }),
    ...(Object.keys(others).length > 0 && { other_columns: jsonOf(others) }),
  };
  const scores = [get('placar-da-casa'), get('placar-do-visitante')];
  const [home_score, away_score] = scores.map(readInteger);
  const problem = problemWith(record);
  if (problem) reject(problem);
  else if (scores.every((score) => /^-?$/.test(score))) {
    const slot = record.round ?? record.match_date;
    findings.add(
      calendarRecords,
      line,
      withSourceMatchId({ ...record, slot }, slot, record.home_team, record.away_team),
      text,
    );
  } else if (home_score === undefined || away_score === undefined) {
    reject({ rule: 'invalid_score', reason: `its score is "${scores.join('-')}"` });
  } else
    findings.add(
      resultRecords,
      line,
      withSourceMatchId({ ...record, home_score, away_score }, record.record_key),
      text,
    );
}

/** A statistic is `label: {home_team, away_team}`, or two flat columns such as `label.home_team`. */
function statisticRows(fields: Fields): StatisticRow[] {
  const rows = new Map<string, StatisticRow>();
  const rowOf = (label: string): StatisticRow => entryOf(rows, label, () => ({ label, home: '', away: '' }));
  for (const [name, value] of Object.entries(fields)) {
    const [, label, side] = /^(.+)[._](home|away)_team$/.exec(name) ?? [];
    if (label) rowOf(label)[side === 'home' ? 'home' : 'away'] = textOf(value);
    else if (isObject(value))
      rows.set(name, { label: name, home: textOf(value.home_team), away: textOf(value.away_team) });
    else if (name !== 'date') rowOf(name).home = textOf(value);
  }
  return [...rows.values()].filter(({ home, away }) => home || away);
}

function addStatisticsRecord(id: string, fields: Fields, { line, text }: Place, findings: Findings): void {
  if (!id.includes('_vs_')) {
    findings.reject({
      line,
      text: text(),
      rule: 'missing_key',
      reason: 'it has no id like Home_vs_Away_date',
    });
    return;
  }
  const columns = readStatistics(statisticRows(fields), line, findings);
  if (Object.keys(columns).length > 0)
    findings.add(looseStatistics, line, { match_key: recordKey(id), ...columns }, text);
  else findings.reject({ line, text: text(), rule: 'no_statistics', reason: 'it has no statistics' });
}
