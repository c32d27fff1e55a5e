import { entryOf } from '../../base/collections.ts';
import type { IsoDate } from '../../base/dates.ts';
import { messageOf } from '../../base/errors.ts';
import type { Competition } from '../../football/competition.ts';
import { competitionByCode } from '../../football/competitions.ts';
import { seasonOn, splitSeason, startYearOf } from '../../football/seasons.ts';
import type { DemoSource, Responder, SiteReply } from '../site.ts';
import { demoLeagues } from '../world.ts';
import { listFeed, statisticsFeed } from './feeds.ts';
import { demoCup, type SiteMatch, siteSeason } from './matches.ts';

/** The real site sends about 110, but the demo's leagues are small and "show more" should have work. */
const pageSize = 30;
const competitions = [...Object.keys(demoLeagues), demoCup];

function page(title: string, body: string): SiteReply {
  return {
    headers: { 'content-type': 'text/html; charset=utf-8' },
    body: `<!doctype html><html lang="en"><head><title>${title}</title></head><body>${body}</body></html>`,
  };
}

function feedReply(feed: string): SiteReply {
  return { headers: { 'content-type': 'text/plain; charset=utf-8' }, body: feed };
}

function site(today: IsoDate): Responder {
  const seasons = new Map<string, SiteMatch[]>();
  const seasonOf = (id: string, year: number): SiteMatch[] =>
    entryOf(seasons, `${id} ${year}`, () => siteSeason(id, year));
  const thisYear = startYearOf(seasonOn(today, { country: 'England' }));

  const matchById = (id: string | null | undefined): SiteMatch | undefined =>
    [thisYear, thisYear - 1, thisYear - 2]
      .flatMap((year) => competitions.flatMap((competition) => seasonOf(competition, year)))
      .find((match) => match.id === id);

  function listReply(competition: Competition, year: number, list: string, number: number): SiteReply {
    const listed = seasonOf(competition.id, year).filter(({ date }) => date < today === (list === 'results'));
    if (list === 'results') listed.reverse();
    const feed = listFeed(competition, listed.slice(number * pageSize, (number + 1) * pageSize), today);
    if (number > 0) return feedReply(feed);
    const more = `/x/feed/tr_1?list=/football/${competition.codes.flashscore}-${year}-${year + 1}/${list}/&page=`;
    return page(
      competition.championship,
      `<div class="heading__info">${splitSeason(year)}</div>
      <script>cjs = { initialFeeds: {} }; pages = 1;</script>
      <script>cjs.initialFeeds['${list}'] = { data: \`${feed}\`, allEventsCount: ${listed.length} };</script>
      <button data-testid="wcl-buttonLink" onclick="fetch('${more}' + pages++).then((reply) => reply.text())">Show more matches</button>`,
    );
  }

  return ({ pathname, searchParams }) => {
    if (pathname === '/robots.txt') return { body: 'User-agent: *\nDisallow: /standings/\n' };
    const match = matchById(searchParams.get('mid') ?? /^\/x\/feed\/df_st_1_(\w+)$/.exec(pathname)?.[1]);
    if (match && pathname.startsWith('/x/feed/')) return feedReply(statisticsFeed(match));
    if (match) {
      const script = `fetch('/x/feed/df_st_1_${match.id}').then((reply) => reply.text())`;
      return page(
        match.id,
        `<div class="duelParticipant"></div><a href="${pathname}">Stats</a><script>${script}</script>`,
      );
    }
    const listPath = searchParams.get('list') ?? pathname;
    const [, code = '', year = thisYear, list = ''] =
      /^\/football\/(.+?)(?:-(\d{4})-\d{4})?\/(results|fixtures)\/$/.exec(listPath) ?? [];
    const competition = competitionByCode('flashscore', code);
    if (!competition || !competitions.includes(competition.id)) return undefined;
    return listReply(competition, Number(year), list, Number(searchParams.get('page')));
  };
}

async function obstacle(): Promise<string | undefined> {
  try {
    const { launchBrowser } = await import('../../sources/flashscore/browser.ts');
    await (await launchBrowser([])).close();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

export const flashscoreDemo: DemoSource = {
  name: 'flashscore',
  settings: { competitions },
  site,
  obstacle,
};
