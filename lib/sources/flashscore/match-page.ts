import type { HTMLElement } from 'node-html-parser';
import { z } from 'zod';
import { instantOf } from '../../base/dates.ts';
import { readDate, readTime } from '../../input/values.ts';
import { sightingOf, statisticsOfFeed } from './feed.ts';
import { readHeadingLine } from './heading.ts';
import { metaOf, textAt, textsOf } from './html.ts';
import { outcomeOf, pairOf } from './markers.ts';
import type { Sighting } from './sighting.ts';
import { knockOutRound, roundNumber } from './stage.ts';
import type { StatisticRow } from './statistics.ts';

interface MatchPage {
  id?: string;
  /** Absent for the mobile site, which does not name the competition. */
  sighting?: Sighting;
  isLive: boolean;
  /** Of the whole match. */
  statistics: StatisticRow[];
  /** It links to a tab of statistics, so there should be some. */
  offersStatistics: boolean;
}

const participants = z.array(z.object({ name: z.string() }));
const environmentSchema = z.object({
  event_id_c: z.string().optional(),
  common_feed: z.array(z.record(z.string(), z.unknown())).optional(),
  participantsData: z.object({ home: participants, away: participants }).optional(),
  header: z.object({ tournament: z.object({ link: z.string() }) }).optional(),
  props: z.object({ feed: z.string() }).optional(),
});
type Environment = z.infer<typeof environmentSchema>;

/** The keys of a match's own feed, and those that a list has for the same things. */
const listKeys: Record<string, string> = { DA: 'AB', DB: 'AC', DC: 'AD', DE: 'AG', DF: 'AH' };

/** The data that the page embeds. If it is gone or has changed, the rendering is read instead. */
function environmentOf(root: HTMLElement): Environment {
  const scripts = root.querySelectorAll('script').map((script) => script.rawText);
  const json = /window\.environment\s*=\s*(\{.*\})/.exec(scripts.join('\n'))?.[1];
  try {
    return environmentSchema.parse(JSON.parse(json ?? '{}'));
  } catch {
    return {};
  }
}

/** A row is a value, a label and a value, whatever the elements around them are called. */
function renderedStatistics(root: HTMLElement): StatisticRow[] {
  return root.querySelectorAll('[data-testid="wcl-statistics"], .stat__row').flatMap((row) => {
    const texts = textsOf(row);
    const at = texts.findIndex((text) => /^\p{L}/u.test(text));
    const [label, home, away] = [texts[at], texts.slice(0, at).join(' '), texts.slice(at + 1).join(' ')];
    return label && home && away ? [{ label, home, away }] : [];
  });
}

/** From `EUROPE: Champions League - Qualification - Quarter-finals`. */
function placeOf(root: HTMLElement, address?: string): Pick<Sighting, 'heading' | 'round'> {
  const parts = metaOf(root, 'og:description').split(' - ');
  const last = parts.at(-1) ?? '';
  const round = (roundNumber(last) ?? knockOutRound(last)) && parts.pop();
  return { heading: readHeadingLine(parts.join(' - '), address), round };
}

function embeddedMatch({ common_feed, participantsData: teams }: Environment): Sighting | undefined {
  if (!common_feed || !teams) return undefined;
  const record = new Map(
    common_feed.flatMap(Object.entries).map(([key, value]) => [listKeys[key] ?? key, String(value)]),
  );
  record.set('AE', teams.home[0]?.name ?? '').set('AF', teams.away[0]?.name ?? '');
  return { ...sightingOf(record, undefined), readFrom: 'match-page' };
}

function renderedMatch(root: HTMLElement, timeZone?: string): Sighting | undefined {
  const duel = root.querySelector('.duelParticipant');
  if (!duel) return undefined;
  const when = textAt(duel, '.duelParticipant__startTime');
  const [date, time] = [readDate(when), readTime(when.slice(-5))];
  const numbersAt = (selector: string): ReturnType<typeof pairOf> => {
    const [home, away] = textAt(duel, selector).match(/\d+/g) ?? [];
    return pairOf(home, away);
  };
  return {
    id: '',
    readFrom: 'rendered',
    start: date && time && timeZone ? instantOf(date, time, timeZone) : date,
    home: textAt(duel, '.duelParticipant__home .participant__participantName'),
    away: textAt(duel, '.duelParticipant__away .participant__participantName'),
    ...outcomeOf({
      marker: textAt(duel, '.detailScore__status'),
      isLive: duel.querySelector('.detailScore__live') !== null,
      score: numbersAt('.detailScore__wrapper'),
      shootOut: numbersAt('.detailScore__penalties'),
    }),
    text: () => textsOf(duel).join(' '),
  };
}

function showsOneHalf(root: HTMLElement): boolean {
  const tabs = root.querySelectorAll('[data-testid="wcl-tab"][data-selected="true"]');
  return tabs.some((tab) => /^(\d\S* (half|tempo|parte)|extra time|prorrogação)/i.test(tab.text.trim()));
}

export function isMatchPage(root: HTMLElement): boolean {
  return (
    root.querySelector(
      '.duelParticipant, [data-testid="wcl-statistics"], .stat__row, body[data-match-id]',
    ) !== null || environmentOf(root).event_id_c !== undefined
  );
}

export function readMatchPage(root: HTMLElement, timeZone?: string): MatchPage {
  const environment = environmentOf(root);
  const id =
    environment.event_id_c ??
    /(?:mid=|\/(?:match|jogo)\/(?!football))(\w{8})\b/.exec(metaOf(root, 'og:url'))?.[1];
  const match = embeddedMatch(environment) ?? renderedMatch(root, timeZone);
  const embedded = statisticsOfFeed(environment.props?.feed ?? '');
  return {
    id,
    sighting:
      match && id ? { ...match, id, ...placeOf(root, environment.header?.tournament.link) } : undefined,
    isLive: match ? match.status === 'live' : root.querySelector('.detail .live') !== null,
    statistics: embedded.length > 0 || showsOneHalf(root) ? embedded : renderedStatistics(root),
    offersStatistics:
      root.querySelector(
        'a[href*="/summary/stats"], a[href*="/resumo/estatisticas"], a[href*="match-statistics"]',
      ) !== null,
  };
}
