// What to do on a page once it is open.
import { FetchError } from '../../http/errors.ts';
import type { Answer } from '../source.ts';
import { isFeed, statisticsOfFeed } from './feed.ts';
import { readHtml } from './html.ts';
import { hasEnough, type ListPage, readListPage, withLoadedFeeds } from './list-page.ts';
import { isMatchPage, readMatchPage } from './match-page.ts';
import { browserTimeZone, type Context } from './site.ts';
import type { LoadedFeed, Tab } from './tab.ts';

const matchRows = '.event__match';
const statisticRows = '[data-testid="wcl-statistics"], .stat__row';
/** No season has this many pages of about a hundred matches. */
const mostPresses = 40;

function fileOf(text: string): Answer {
  return { kind: 'file', bytes: Buffer.from(text) };
}

/** Presses "show more" until the list is long enough or stops growing. The parser judges what came of it. */
export async function scrapeList(
  tab: Tab,
  { list, since }: Context,
  takeTurn: () => Promise<void>,
): Promise<Answer> {
  // A page also loads live scores of other competitions, under other names.
  const furtherPages = (): string[] =>
    tab.feeds.filter(({ name, text }) => /^t[a-z]_/.test(name) && isFeed(text)).map(({ text }) => text);
  const read = async (): Promise<{ html: string; page: ListPage }> => {
    const html = withLoadedFeeds(await tab.html(), furtherPages());
    return { html, page: readListPage(readHtml(html), { list, timeZone: browserTimeZone }) };
  };
  const isDone = (page: ListPage): boolean => page.isEmpty || hasEnough(page, since) === true;

  let copy = await read();
  for (let presses = 0; !isDone(copy.page) && presses < mostPresses; presses++) {
    if (!(await tab.waitFor(() => tab.showMore('find')))) return fileOf((await read()).html);
    const before = { ...(await read()).page, rows: await tab.count(matchRows), feeds: furtherPages().length };
    await takeTurn();
    await tab.showMore('press');
    await tab.waitFor(
      async () =>
        furtherPages().length > before.feeds || (tab.isIdle() && (await tab.count(matchRows)) > before.rows),
    );
    copy = await read();
    if (copy.page.count <= before.count) break;
  }
  return fileOf(copy.html);
}

/** Takes the feed of statistics that the page loads, or else the page itself. */
export async function scrapeStatistics(tab: Tab, matchId: string): Promise<Answer> {
  const findFeed = (): LoadedFeed | undefined =>
    tab.feeds.find(({ name }) => name.startsWith('df_st_') && name.endsWith(matchId));
  const isDrawn = async (): Promise<boolean> => tab.isIdle() && (await tab.count(statisticRows)) > 0;
  const hasRows = (): boolean => statisticsOfFeed(findFeed()?.text ?? '').length > 0;
  const isBlank = (): boolean =>
    findFeed()?.status === 200 && /^\W*(A1÷[^~]*)?\W*$/.test(findFeed()?.text ?? '');
  await tab.waitFor(async () => hasRows() || isBlank() || (await isDrawn()));

  const feed = findFeed();
  if (feed && hasRows()) return fileOf(feed.text);
  const html = await tab.html();
  const root = readHtml(html);
  const page = readMatchPage(root);
  if (page.statistics.length > 0) return fileOf(html);
  if (feed && feed.status >= 400 && feed.status !== 404) {
    throw new FetchError(
      `the site answered ${feed.status} when the page asked for its statistics`,
      Buffer.from(html),
    );
  }
  if (isBlank() || feed?.status === 404) return { kind: 'absent' };
  const offersNone = !feed && isMatchPage(root) && !page.offersStatistics;
  return offersNone ? { kind: 'absent', reason: "the match's page offers no statistics" } : fileOf(html);
}
