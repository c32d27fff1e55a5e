import { slugOf } from '../../base/text.ts';
import { cleanText, readInteger, readNumber } from '../../input/values.ts';
import type { Findings } from '../findings.ts';
import { looseStatistics, statistics } from './datasets.ts';
import { type Statistic, statisticList } from './statistic-list.ts';

/** One line of a match's statistics, as the site words it. */
export interface StatisticRow {
  id?: string;
  label: string;
  home: string;
  away: string;
}

const byId = new Map(statisticList.flatMap((one) => (one.id ? [[String(one.id), one] as const] : [])));
const byLabel = new Map(statisticList.flatMap((one) => one.labels.map((label) => [slugOf(label), one])));

/** Reads `47%`, `-0.27` and `90% (670/745)`, and the forms of late 2026: `338(87%)`, `(84%)290` and `2/5`. */
function readValue(statistic: Statistic, text: string): Record<string, number> | undefined {
  const compact = text.replace(/\s/g, '');
  const [, part, whole] = /^(?:\d+%)?\(?(\d+)\/(\d+)\)?$/.exec(compact) ?? [];
  if (statistic.successes && whole) {
    return { [statistic.name]: Number(whole), [statistic.successes]: Number(part) };
  }
  const plain = part ?? compact.replace(/\(\d+%\)/, '');
  const value = statistic.isFraction ? readNumber(plain.replace(/%$/, '')) : readInteger(plain);
  return value === undefined ? undefined : { [statistic.name]: value };
}

/** The columns that the rows fill. A statistic that is not in the list is kept as text, and reported. */
export function readStatistics(
  rows: StatisticRow[],
  line: number,
  findings: Findings,
): Record<string, number | string> {
  const columns: Record<string, number | string> = {};
  const others = new Map<string, { home: string; away: string }>();
  for (const row of rows) {
    const label = cleanText(row.label);
    const statistic = byId.get(row.id ?? '') ?? byLabel.get(slugOf(label));
    if (!statistic) {
      findings.newColumns.add(label);
      others.set(label, { home: row.home, away: row.away });
      continue;
    }
    for (const side of ['home', 'away'] as const) {
      if (/^\s*-?\s*$/.test(row[side])) continue;
      const values = readValue(statistic, row[side]);
      if (!values) findings.badValues.push({ line, column: label, text: row[side] });
      for (const [name, value] of Object.entries(values ?? {})) columns[`${name}_${side}`] ??= value;
    }
  }
  if (others.size > 0) columns.other_columns = JSON.stringify(Object.fromEntries(others));
  return columns;
}

/** Adds a file that holds the statistics of one match. */
export function addStatistics(
  {
    match,
    competition,
    season,
    isLive,
  }: { match: string; competition?: string; season?: string; isLive?: boolean },
  rows: StatisticRow[],
  findings: Findings,
): void {
  const record = { match_key: match, is_live: isLive, ...readStatistics(rows, 1, findings) };
  if (competition) findings.add(statistics, 1, { competition_id: competition, season, ...record });
  else findings.add(looseStatistics, 1, record);
}

/** The statistics in a page that was saved as text, where each known label stands between its two values. */
export function rowsOfText(text: string): StatisticRow[] {
  const lines = text.split(/[\r\n]+/).flatMap((line) => line.replace(/^#+/, '').trim() || []);
  const isValue = (line: string): boolean => /^[-\d(][\d\s.,%()/]*$/.test(line);
  const rows: StatisticRow[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [home = '', label = '', away = ''] = lines.slice(index, index + 3);
    if (!isValue(home) || !isValue(away) || !byLabel.has(slugOf(label))) continue;
    rows.push({ label, home, away });
    index += 2;
  }
  return rows;
}
