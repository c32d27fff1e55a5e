import type { Session, SessionContext, Source } from '../source.ts';
import { calendarRecords, looseStatistics, matches, resultRecords, statistics } from './datasets.ts';
import { parse, recognises } from './parse.ts';
import { type Note, plan, review, type Settings, settings } from './plan.ts';
import { editions } from './site.ts';

/** Puppeteer is loaded only when there is a page to fetch. */
function open(context: SessionContext<Settings>): Session {
  let session: Session | undefined;
  return {
    fetch: async (task) => {
      session ??= new (await import('./session.ts')).BrowserSession(context);
      return session.fetch(task);
    },
    close: async () => session?.close?.(),
  };
}

export const flashscore: Source<Settings, Note> = {
  name: 'flashscore',
  credit: 'Results and statistics: Flashscore',
  sampleConfig: `
# Calendar, results and statistics (xG, possession) from Flashscore, through a headless browser.
# The site is for personal use, and requires the express consent of its owner, Livesport, for
# automated access. Enable this only if you have that consent.
flashscore:
  enabled: false
  competitions: [brazil-serie-a]  # without this, all 31
  days: 3  # how far back later runs look`,
  datasets: [matches, statistics, looseStatistics, resultRecords, calendarRecords],
  recognises,
  parse,
  fetcher: {
    baseUrl: editions.en.baseUrl,
    baseUrlFor: ({ language }) => editions[language].baseUrl,
    settings,
    isOnByDefault: false,
    needsBrowser: true,
    concurrency: 1,
    requestsPerMinute: 30,
    plan,
    open,
    review,
  },
};
