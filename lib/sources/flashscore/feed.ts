// The text that the site's pages embed and load: `~` ends a record, `¬` a field, and `÷` parts key from value.
import { readInteger } from '../../input/values.ts';
import { type Heading, readHeadingLine } from './heading.ts';
import { type Pair, type Sighting, type Status, withoutShootOutGoal } from './sighting.ts';
import type { StatisticRow } from './statistics.ts';

type FeedRecord = ReadonlyMap<string, string>;

const afterPenalties = '11';

/** By the key AC. The coarser AB calls a postponed match closed. */
const statusCodes: [Status, number[]][] = [
  ['scheduled', [1, 43]],
  ['live', [2, 6, 7, 12, 13, 36, 38, 42, 46]],
  ['finished', [3, 10, 11]],
  ['awarded', [9, 54]],
  // An abandoned match, or one still to finish, has no result and is played again.
  ['postponed', [4, 37, 45]],
  ['cancelled', [5]],
];

export function isFeed(text: string): boolean {
  return /^\s*[A-Z][A-Z\d]{1,3}÷[^¬]*¬/.test(text);
}

/** A record with no `~` after it has been cut off, and is left out. */
function readFeed(text: string): FeedRecord[] {
  const fieldsOf = (record: string): [string, string][] =>
    record.split('¬').flatMap((pair) => {
      const at = pair.indexOf('÷');
      return at < 0 ? [] : [[pair.slice(0, at).trim(), pair.slice(at + 1)] as [string, string]];
    });
  return text
    .split('~')
    .slice(0, -1)
    .map((record) => new Map(fieldsOf(record)));
}

function statusOf(record: FeedRecord): Status | undefined {
  const byCode = (key: string, among: typeof statusCodes): Status | undefined =>
    among.find(([, codes]) => codes.includes(Number(record.get(key))))?.[0];
  return byCode('AC', statusCodes) ?? byCode('AB', statusCodes.slice(0, 2));
}

function pairOf(record: FeedRecord, homeKey: string, awayKey: string): Pair | undefined {
  const [home, away] = [homeKey, awayKey].map((key) => readInteger(record.get(key) ?? ''));
  return home === undefined || away === undefined ? undefined : [home, away];
}

function scoreOf(record: FeedRecord): Pair | undefined {
  const shown = pairOf(record, 'AG', 'AH');
  if (record.get('AC') !== afterPenalties) return shown;
  return pairOf(record, 'REA', 'REB') ?? (shown && withoutShootOutGoal(shown));
}

/** A league's feed gives the goals of the second half, not of the first. */
function halfTimeOf(record: FeedRecord): Pair | undefined {
  const after90 = pairOf(record, 'AT', 'AU') ?? (record.get('AC') === '3' ? scoreOf(record) : undefined);
  const second = pairOf(record, 'BC', 'BD');
  return (
    pairOf(record, 'BA', 'BB') ?? (after90 && second && [after90[0] - second[0], after90[1] - second[1]])
  );
}

/** In the address of a match, the teams stand in alphabetical order. */
function teamAddressesOf(record: FeedRecord): string | undefined {
  const [homeSlug, homeId, awaySlug, awayId] = ['WU', 'PX', 'WV', 'PY'].map((key) => record.get(key));
  if (!homeSlug || !homeId || !awaySlug || !awayId) return undefined;
  const teams = [`${homeSlug}-${homeId}`, `${awaySlug}-${awayId}`];
  return (homeSlug <= awaySlug ? teams : teams.reverse()).join('/');
}

export function sightingOf(record: FeedRecord, heading: Heading | undefined): Sighting {
  const epoch = record.get('AD') ?? '';
  return {
    id: record.get('AA') ?? '',
    readFrom: 'feed',
    heading,
    round: record.get('ER'),
    start: /^\d{1,10}$/.test(epoch) ? new Date(Number(epoch) * 1000) : undefined,
    home: record.get('AE') ?? '',
    away: record.get('AF') ?? '',
    status: statusOf(record),
    score: scoreOf(record),
    halfTime: halfTimeOf(record),
    shootOut: pairOf(record, 'RPA', 'RPB'),
    teamAddresses: teamAddressesOf(record),
    text: () => [...record].map((pair) => pair.join('÷')).join('¬'),
  };
}

/** The matches of a list. Those before its first heading, as in a further page of it, stand under the one given. */
export function matchesOfFeed(text: string, firstHeading?: Heading): Sighting[] {
  let heading = firstHeading;
  return readFeed(text).flatMap((record) => {
    if (record.has('ZA')) heading = readHeadingLine(record.get('ZA') ?? '', record.get('ZL'));
    return record.has('AA') ? [sightingOf(record, heading)] : [];
  });
}

/** The rows of the whole match, without those of each half. */
export function statisticsOfFeed(text: string): StatisticRow[] {
  let isWholeMatch = true;
  return readFeed(text).flatMap((record) => {
    if (record.has('SE')) isWholeMatch = /^(match|jogo|partida)$/i.test(record.get('SE') ?? '');
    const [id, label, home = '', away = ''] = ['SD', 'SG', 'SH', 'SI'].map((key) => record.get(key));
    return isWholeMatch && label ? [{ id, label, home, away }] : [];
  });
}
