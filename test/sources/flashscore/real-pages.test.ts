// Pages and feeds that the site really sent, served on loopback to a real browser.
import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { looseStatistics, matches, statistics } from '../../../lib/sources/flashscore/datasets.ts';
import { statisticsOfFeed } from '../../../lib/sources/flashscore/feed.ts';
import { readHtml } from '../../../lib/sources/flashscore/html.ts';
import { readListPage } from '../../../lib/sources/flashscore/list-page.ts';
import { readMatchPage } from '../../../lib/sources/flashscore/match-page.ts';
import { renderedRows } from '../../../lib/sources/flashscore/rendered-list.ts';
import { rowsOfText } from '../../../lib/sources/flashscore/statistics.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';
import { page, parsed } from './examples.ts';
import { html, type Scraper, startScraper } from './scraping.ts';

const hasData = existsSync(realData('flashscore'));
const file = (path) => readFileSync(realData('flashscore', path), 'utf8');
const expectations = (kind) => (hasData ? Object.entries(JSON.parse(file(`${kind}/expected.json`))) : []);
const [pages, feeds] = [expectations('pages'), expectations('feeds')];

const plainRows = (rows) =>
  rows.map(({ label, home, away }) => [label, home, away].join('|').replace(/\s/g, ''));
const withoutCountry = (name) => name.replace(/ \(\w{3}\)$/, '');

describeWithRealData('real pages and feeds of Flashscore', () => {
  let scraper: Scraper;
  let reply = (_path) => undefined;
  beforeAll(async () => {
    scraper = await startScraper(({ pathname }) => reply(pathname));
  });
  afterAll(() => scraper.close());

  async function scraped(body, context, feed?) {
    reply = (path) =>
      path === '/page/' ? html(body) : feed && path.startsWith('/x/feed/') ? { body: feed } : undefined;
    return (await scraper.fetch('/page/', context)).bytes.toString();
  }

  // Any list reaches back to this day, so the scraper does not wait for buttons that no longer work.
  const listContext = { list: 'results', since: '2100-01-01' };

  it.each(pages.filter(([, { all_matches }]) => all_matches))(
    '%s shows its matches',
    async (name, expected) => {
      const root = readHtml(await scraped(file(`pages/${name}`), listContext));
      const rows = renderedRows(root).map((row) => [
        row.id,
        row.round ?? null,
        row.when || null,
        row.marker || null,
        row.home,
        row.away,
        row.score?.join() ?? '-,-',
      ]);
      expect(rows).toEqual(
        expected.all_matches.map((row) => [
          row.id,
          row.round,
          row.time,
          row.marker,
          row.home,
          row.away,
          `${row.home_score},${row.away_score}`,
        ]),
      );
      expect(readListPage(root, {}).season).toBe(expected.season);
      for (const list of ['results', 'fixtures'].filter((own) => expected.embedded_feeds?.[own])) {
        expect(readListPage(root, { list }).total).toBe(expected.embedded_feeds[list].allEventsCount);
      }
    },
  );

  it.each(pages.filter(([, { embedded_feeds }]) => embedded_feeds))(
    '%s says the same without its feeds',
    async (name) => {
      const outline = ({
        match_id,
        competition_id,
        season,
        stage,
        round,
        status,
        home_team,
        away_team_country,
        home_score,
        away_shootout_score,
        match_date,
      }) =>
        [
          match_id,
          competition_id,
          season,
          stage,
          round,
          status,
          home_team,
          away_team_country,
          home_score,
          away_shootout_score,
          match_date,
        ].join();
      const read = async (text) => (await parsed(text)).recordsOf(matches).map(outline);
      const rendered = await read(file(`pages/${name}`).replaceAll('initialFeeds', 'gone'));
      expect(rendered.length).toBeGreaterThan(15);
      expect(await read(file(`pages/${name}`))).toEqual(expect.arrayContaining(rendered));
    },
  );

  it.each(pages.filter(([, expected]) => expected.statistics))(
    '%s shows its statistics',
    async (name, expected) => {
      const text = file(`pages/${name}`);
      const rows = name.endsWith('.txt')
        ? rowsOfText(text)
        : readMatchPage(readHtml(await scraped(text, { match: 'any' }))).statistics;
      expect(plainRows(rows)).toEqual(plainRows(expected.statistics));
    },
  );

  it.each(pages.filter(([, { match }]) => match))(
    '%s gives its match, with or without its data',
    async (name, { match }) => {
      for (const text of [
        file(`pages/${name}`),
        file(`pages/${name}`).replaceAll('window.environment', 'gone'),
      ]) {
        const [found] = (await parsed(text)).recordsOf(matches);
        expect([
          found.home_team,
          found.away_team,
          `${found.home_score}-${found.away_score}`,
          found.match_date,
        ]).toEqual([
          ...[withoutCountry(match.home), withoutCountry(match.away), match.score],
          match.start.slice(0, 10).split('.').reverse().join('-'),
        ]);
      }
    },
  );

  it('marks the statistics of a match in play', async () => {
    const findings = await parsed(file('pages/statistics-mobi_en_2026-03-07_Cp7zG6DG.html'));
    expect(findings.recordsOf(looseStatistics)).toMatchObject([{ match_key: 'Cp7zG6DG', is_live: true }]);
  });

  it.each(feeds.filter(([, expected]) => expected.matches))(
    '%s gives its matches',
    async (name, expected) => {
      const found = (await parsed(await scraped(file(expected.source.embedded_in), listContext))).recordsOf(
        matches,
      );
      const alone = (await parsed(file(`feeds/${name}`))).recordsOf(matches);
      expect(alone).toHaveLength(expected.matches);
      expect(found).toEqual(expect.arrayContaining(alone));
      const statuses = {
        1: 'scheduled',
        3: 'finished',
        4: 'postponed',
        10: 'finished',
        11: 'finished',
        54: 'awarded',
      };
      for (const match of [expected.first, expected.last, ...expected.other_status]) {
        const record = found.find(({ match_id }) => match_id === match.id);
        expect([
          record.home_team,
          record.away_team,
          record.match_datetime,
          record.status,
          record.home_score?.toString(),
          record.away_score?.toString(),
        ]).toEqual([
          ...[
            withoutCountry(match.home),
            withoutCountry(match.away),
            new Date(match.start_utc).toISOString(),
          ],
          ...[statuses[match.AC], match.REA ?? match.AG, match.REB ?? match.AH],
        ]);
      }
    },
  );

  it.each(feeds.filter(([, { periods }]) => periods))(
    '%s gives its statistics',
    async (name, { periods }) => {
      const context = { competition: 'spain-la-liga', season: '2025/2026', match: 'Ab3dEf7h' };
      const loading = page(
        `<script>fetch('/x/feed/df_st_1_Ab3dEf7h').then((reply) => reply.text())</script>`,
      );
      const text = await scraped(loading, context, file(`feeds/${name}`));
      const expected = periods.Match ?? periods.Jogo;
      expect(plainRows(statisticsOfFeed(text))).toEqual(plainRows(expected));
      const findings = await parsed(text, { context });
      expect(findings.recordsOf(statistics)).toMatchObject([
        { expected_goals_xg_home: Number(expected[0].home) },
      ]);
      expect([...findings.newColumns, ...findings.badValues]).toEqual([]);
    },
  );
});
