import { serve } from '../../../lib/demo/site.ts';
import { HttpClient } from '../../../lib/http/client.ts';
import { flashscore } from '../../../lib/sources/flashscore/index.ts';
import { settings } from '../../../lib/sources/flashscore/plan.ts';
import { parsed } from './examples.ts';

export function html(body, status = 200) {
  return { status, headers: { 'content-type': 'text/html; charset=utf-8' }, body };
}

export type Scraper = Awaited<ReturnType<typeof startScraper>>;

/** A loopback site, and a scraper of it with a real browser. */
export async function startScraper(respond, ownSettings = {}) {
  const site = await serve(respond);
  const http = new HttpClient({ baseUrl: site.baseUrl, requestsPerMinute: 60_000, log: { debug() {} } });
  const session = flashscore.fetcher.open({ settings: settings.parse(ownSettings), http });
  return {
    site,
    fetch: (path, context) => session.fetch({ path, context }),
    async read(path, context) {
      const { bytes } = await session.fetch({ path, context });
      return parsed(bytes, { context });
    },
    async close() {
      await session.close();
      await site.close();
    },
  };
}
