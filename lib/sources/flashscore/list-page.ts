import type { HTMLElement } from 'node-html-parser';
import type { IsoDate } from '../../base/dates.ts';
import { readSeason, type Season } from '../../football/seasons.ts';
import { parseJson } from '../../input/json.ts';
import { matchesOfFeed } from './feed.ts';
import { metaOf, textAt } from './html.ts';
import { matchesOfRendering } from './rendered-list.ts';
import type { Sighting } from './sighting.ts';
import { type List, listAt } from './site.ts';

/** A competition's page of results or fixtures, its overview, or a day's list. */
export interface ListPage {
  season?: Season;
  /** From feeds first, then from the rendering. A match may be there several times. */
  sightings: Sighting[];
  /** How many matches of the page's own list it holds, and the day of the earliest. */
  count: number;
  firstDate?: IsoDate;
  /** How many the page says that its list has. */
  total?: number;
  /** The page itself says that there is no match. */
  isEmpty: boolean;
}

const loadedFeedType = 'application/x-loaded-feed';

/** The page as one file with the feeds that it loaded, which its HTML alone would lose. */
export function withLoadedFeeds(html: string, feeds: string[]): string {
  const script = (feed: string): string =>
    `\n<script type="${loadedFeedType}">${JSON.stringify(feed).replaceAll('<', '\\u003c')}</script>`;
  return html + feeds.map(script).join('');
}

function embeddedFeeds(root: HTMLElement): { name: string; text: string; total?: number }[] {
  const assignment = /initialFeeds\[["']([\w-]+)["']\]\s*=\s*\{\s*data:\s*`((?:[^`\\]|\\.)*)`([^}]*)/gs;
  return root.querySelectorAll('script').flatMap((script) =>
    [...script.rawText.matchAll(assignment)].map(([, name = '', text = '', rest = '']) => {
      const total = /allEventsCount:\s*(\d+)/.exec(rest)?.[1];
      return { name, text: text.replace(/\\([`\\$])/g, '$1'), total: total ? Number(total) : undefined };
    }),
  );
}

function dayOf({ start }: Sighting): IsoDate[] {
  return start ? [start instanceof Date ? start.toISOString().slice(0, 10) : start] : [];
}

export function readListPage(root: HTMLElement, known: { list?: List; timeZone?: string }): ListPage {
  const season = readSeason(textAt(root, '.heading__info'));
  const list = known.list ?? listAt(metaOf(root, 'og:url'));
  const embedded = embeddedFeeds(root).map((feed) => ({ ...feed, sightings: matchesOfFeed(feed.text) }));
  const own =
    embedded.find(({ name }) => name === list) ?? embedded.find(({ name }) => name === `summary-${list}`);
  const listed = [...(own?.sightings ?? [])];
  for (const script of root.querySelectorAll(`script[type="${loadedFeedType}"]`)) {
    listed.push(...matchesOfFeed(String(parseJson(script.rawText)), listed.at(-1)?.heading));
  }
  const rendered = matchesOfRendering(root, season, known.timeZone);
  const ofList = [...listed, ...rendered];
  const saysEmpty = (): boolean =>
    season !== undefined && /No match found|Nenhum jogo (foi )?encontrado/i.test(root.structuredText);
  return {
    season,
    sightings: [...listed, ...embedded.flatMap((feed) => (feed === own ? [] : feed.sightings)), ...rendered],
    count: new Set(ofList.map(({ id }) => id)).size,
    firstDate: ofList.flatMap(dayOf).sort()[0],
    total: own?.total,
    isEmpty: ofList.length === 0 && (own?.total === undefined ? saysEmpty() : own.total === 0),
  };
}

/** Whether the page holds its whole list, or all of it from that day on. Without a total it cannot be told. */
export function hasEnough({ count, total, firstDate }: ListPage, since?: IsoDate): boolean | undefined {
  if (since && firstDate && firstDate < since) return true;
  return total === undefined ? undefined : count >= total;
}
