import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { feedOf } from '../../../lib/demo/flashscore/feeds.ts';
import { serve } from '../../../lib/demo/site.ts';
import { SourceStoppedError } from '../../../lib/http/errors.ts';
import { matches, statistics } from '../../../lib/sources/flashscore/datasets.ts';
import {
  embedded,
  epoch,
  feedMatch,
  listOf,
  page,
  renderedHeading,
  renderedRow,
  renderedStatistic,
  seasonLine,
  statisticsOf,
} from './examples.ts';
import { html, type Scraper, startScraper } from './scraping.ts';

const list = { competition: 'england-premier-league', list: 'results' };
const match = { competition: 'england-premier-league', season: '2024/2025', match: 'Ab3dEf7h' };

const routes = new Map();
let scraper: Scraper;
beforeAll(async () => {
  routes.set('/robots.txt', { body: 'User-agent: *\nDisallow: /standings/\n' });
  scraper = await startScraper(({ pathname }) => {
    const reply = routes.get(pathname);
    return Array.isArray(reply) ? reply.shift() : reply;
  });
});
afterAll(() => scraper.close());

function matchOn(day) {
  return feedMatch({ AA: `march0${day}`, AD: epoch(`2025-03-${day}T15:00Z`) });
}

describe('a list', () => {
  beforeAll(() => {
    const buttons = `<button data-testid="wcl-buttonLink" onclick="fetch('/news')">Mostrar mais</button>
      <a href="/elsewhere/">Mostrar mais jogos</a>
      <button data-testid="wcl-buttonLink" onclick="fetch('/x/feed/tr_' + ++pages).then((reply) => reply.text())">Mostrar mais jogos</button>
      <div id="onetrust-banner-sdk" style="position: fixed; inset: 0"></div><script>pages = 0</script>`;
    routes.set(
      '/results/',
      html(page(seasonLine() + embedded('results', listOf([matchOn(30)]), 3) + buttons)),
    );
    routes.set('/x/feed/tr_1', { body: listOf([matchOn(20)]) });
    routes.set('/x/feed/tr_2', { body: feedOf([matchOn(10)]) });
  });

  it('is lengthened until it has as many matches as it counts', async () => {
    const findings = await scraper.read('/results/', list);
    expect(findings.recordsOf(matches).map((found) => found.match_id)).toEqual([
      'march030',
      'march020',
      'march010',
    ]);
    expect(findings.warnings).toEqual([]);
    expect(scraper.site.requests).not.toContain('/news');
  });

  it('is lengthened only as far back as a later run needs', async () => {
    const findings = await scraper.read('/results/', { ...list, since: '2025-03-25' });
    expect(findings.recordsOf(matches)).toHaveLength(2);
    expect(findings.warnings).toEqual([]);
  });

  it('is reported as short when "show more" fails', async () => {
    routes.set('/x/feed/tr_2', { status: 500, body: '' });
    const findings = await scraper.read('/results/', list);
    expect(findings.warnings).toEqual([expect.stringContaining('only 2 of the 3')]);
  });

  it('is read from its rendering when the feed is gone', async () => {
    const script = `<script>function more() {
      document.body.insertAdjacentHTML('beforeend', \`${renderedRow({ id: 'december', time: '29.12. 15:00' })}\`);
      document.querySelector('.event__more').remove();
    }</script><a class="event__more" href="/rendered/" onclick="more()">Show more matches</a>`;
    routes.set(
      '/rendered/',
      html(page(seasonLine() + renderedHeading + renderedRow({ time: '01.01. 12:30' }) + script)),
    );
    const found = (await scraper.read('/rendered/', list)).recordsOf(matches);
    expect(found.map((one) => one.match_datetime)).toEqual([
      '2025-01-01T12:30:00.000Z',
      '2024-12-29T15:00:00.000Z',
    ]);
  });
});

describe("a match's statistics", () => {
  const duel = '<div class="duelParticipant"></div>';
  const loading = html(
    page(`${duel}<script>fetch('/x/feed/df_st_1_Ab3dEf7h').then((reply) => reply.text())</script>`),
  );
  const answer = (reply) => routes.set('/match/', loading).set('/x/feed/df_st_1_Ab3dEf7h', reply);

  it('come from the feed that its page loads', async () => {
    answer({ body: statisticsOf([['Finalizações no alvo', 4, 0]]) });
    expect((await scraper.read('/match/', match)).recordsOf(statistics)).toMatchObject([
      { match_key: 'Ab3dEf7h', shots_on_target_home: 4 },
    ]);
  });

  it('come from the rendering when no feed is loaded', async () => {
    const draw = `<script>setTimeout(() => document.body.innerHTML = '${renderedStatistic('Fouls', 9, 12)}', 100)</script>`;
    routes.set('/drawn/', html(page(draw)));
    expect((await scraper.read('/drawn/', match)).recordsOf(statistics)).toMatchObject([
      { fouls_committed_away: 12 },
    ]);
  });

  it('are absent when the feed is empty, and an error when it is refused or has changed', async () => {
    answer({ body: '' });
    expect(await scraper.fetch('/match/', match)).toEqual({ kind: 'absent' });
    answer({ status: 403, body: 'no' });
    await expect(scraper.fetch('/match/', match)).rejects.toThrow(/answered 403/);
    answer({ body: '{"statistics": []}' });
    await expect(scraper.read('/match/', match)).rejects.toThrow(/changed its shape/);
  });
});

describe('the scraper', () => {
  const empty = embedded('results', '', 0);

  it('loads no images, fonts, frames or scripts of other hosts, and nothing that robots.txt bars', async () => {
    const adverts = await serve(() => ({ body: '' }));
    const extras = `<img src="/logo.png"><link rel="stylesheet" href="/fonts.css"><iframe src="/frame"></iframe>
      <script src="${adverts.baseUrl.replace('127.0.0.1', 'localhost')}/advert.js"></script>
      <script src="/standings/table.js"></script><script src="/own.js"></script>`;
    routes.set('/busy/', html(page(empty + extras)));
    scraper.site.requests.length = 0;
    await scraper.fetch('/busy/', list);
    await expect(scraper.fetch('/standings/', list)).rejects.toThrow(/robots.txt bars/);
    await adverts.close();
    expect(scraper.site.requests.filter((path) => path !== '/robots.txt')).toEqual(['/busy/', '/own.js']);
    expect(adverts.requests).toEqual([]);
  });

  it('tries again after a passing fault', async () => {
    routes.set('/flaky/', [html('busy', 503), html(page(empty))]);
    expect(await scraper.fetch('/flaky/', list)).toMatchObject({ kind: 'file' });
  });

  it('keeps the page of a block, and stops at the fifth in a row', async () => {
    routes.set('/blocked/', html(page('Access denied'), 403));
    const errors = [];
    for (let tries = 0; tries < 5; tries++)
      errors.push(await scraper.fetch('/blocked/', list).catch((error) => error));
    expect(errors[0].evidence.toString()).toContain('Access denied');
    expect(errors.map((error) => error instanceof SourceStoppedError)).toEqual([
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  it('says what to do when no browser starts', async () => {
    const without = await startScraper(() => undefined, { browserPath: '/no/such/chrome' });
    await expect(without.fetch('/results/', list)).rejects.toThrow(
      /no browser could be started.*browserPath/,
    );
    await without.close();
  });
});
