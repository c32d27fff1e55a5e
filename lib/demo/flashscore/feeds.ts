import type { IsoDate } from '../../base/dates.ts';
import { fingerprint, slugOf } from '../../base/text.ts';
import type { Competition } from '../../football/competition.ts';
import type { Performance } from '../world.ts';
import type { SiteMatch } from './matches.ts';

type Fields = Record<string, string | number | undefined>;

export function feedOf(records: Fields[]): string {
  const pairs = (fields: Fields): string[] =>
    Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : `${key}÷${value}¬`));
  return records.map((fields) => `${pairs(fields).join('')}~`).join('');
}

function resultFields({ home, away, after90, shootOut }: SiteMatch): Fields {
  const [homeAfter90, awayAfter90] = after90 ?? [home.goals, away.goals];
  const [homeKicks, awayKicks] = shootOut ?? [0, 0];
  return {
    ...{ AB: 3, AC: shootOut ? 11 : after90 ? 10 : 3 },
    ...{ AG: home.goals + Number(homeKicks > awayKicks), AH: away.goals + Number(awayKicks > homeKicks) },
    ...{ AT: homeAfter90, AU: awayAfter90 },
    ...{ BC: homeAfter90 - home.halfTimeGoals, BD: awayAfter90 - away.halfTimeGoals },
    ...(after90 && { REA: home.goals, REB: away.goals, RPA: shootOut?.[0], RPB: shootOut?.[1] }),
  };
}

function matchFields(match: SiteMatch, today: IsoDate): Fields {
  const [home, away] = [match.home.club.name, match.away.club.name];
  return {
    ...{ AA: match.id, AD: match.kickOff.getTime() / 1000, ER: match.round },
    ...{ AE: home, WU: slugOf(home), PX: fingerprint(home).slice(0, 8) },
    ...{ AF: away, WV: slugOf(away), PY: fingerprint(away).slice(0, 8) },
    ...(match.date < today ? resultFields(match) : { AB: 1, AC: 1 }),
  };
}

export function listFeed(competition: Competition, matches: SiteMatch[], today: IsoDate): string {
  const heading = {
    ZA: `${competition.country.toUpperCase()}: ${competition.championship}`,
    ZL: `/football/${competition.codes.flashscore}/`,
  };
  return feedOf([{ SA: 1 }, heading, ...matches.map((match) => matchFields(match, today))]);
}

function ratio(attempts: number, share: number): string {
  const successes = Math.round(attempts * share);
  return `${Math.round((100 * successes) / attempts)}% (${successes}/${attempts})`;
}

const statistics: [id: number, label: string, (own: Performance, other: Performance) => string | number][] = [
  [432, 'Expected goals (xG)', ({ xg }) => xg.toFixed(2)],
  [12, 'Ball possession', ({ possession }) => `${possession}%`],
  [34, 'Total shots', ({ shots }) => shots],
  [13, 'Shots on target', ({ shotsOnTarget }) => shotsOnTarget],
  [158, 'Blocked shots', ({ shots, shotsOnTarget }) => Math.floor((shots - shotsOnTarget) / 3)],
  [459, 'Big chances', ({ xg }) => Math.round(xg * 1.4)],
  [16, 'Corner kicks', ({ corners }) => corners],
  [342, 'Passes', ({ possession }) => ratio(possession * 9, 0.6 + possession / 250)],
  [503, 'Expected assists (xA)', ({ xg }) => (xg * 0.7).toFixed(2)],
  [17, 'Offsides', ({ shots }) => shots % 4],
  [21, 'Fouls', ({ fouls }) => fouls],
  [23, 'Yellow cards', ({ yellowCards }) => yellowCards],
  [475, 'Tackles', ({ fouls }) => ratio(fouls + 6, 0.6)],
  [434, 'Interceptions', (_, { possession }) => Math.round(possession / 6)],
  [19, 'Goalkeeper saves', (_, { shotsOnTarget, goals }) => shotsOnTarget - goals],
];

export function statisticsFeed({ home, away }: SiteMatch): string {
  const rows = statistics.map(([SD, SG, read]) => ({ SD, SG, SH: read(home, away), SI: read(away, home) }));
  return feedOf([{ SE: 'Match' }, { SF: 'Top stats' }, ...rows]);
}
