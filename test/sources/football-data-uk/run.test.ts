import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../../../lib/demo/site.ts';
import { TestLake } from '../../support/lake.ts';
import { resultsFile, roundRobin } from '../../support/results-file.ts';

const files = new Map();
let site;
beforeAll(async () => {
  site = await serve(({ pathname }, headers) => {
    const reply = files.get(pathname);
    if (typeof reply !== 'string') return reply;
    const etag = `"${reply.length}"`;
    return headers['if-none-match'] === etag ? { status: 304, body: '' } : { body: reply, headers: { etag } };
  });
});
afterAll(() => site.close());

function lakeFor(settings) {
  return new TestLake({
    sources: { 'football-data-uk': { baseUrl: site.baseUrl, requestsPerMinute: 60_000, ...settings } },
  });
}

async function runOn(lake, today) {
  site.requests.length = 0;
  const summary = await lake.run({ sources: ['football-data-uk'], today, select: ['gold.fact_match_odds'] });
  return { ...summary, requests: site.requests.toSorted() };
}

describe('a lake that follows a league', () => {
  const season = roundRobin({ start: '2024-08-17' });
  const { FTHG, FTAG, ...fixture } = season[20];
  const coming = `from gold.fact_matches where home_team_id = 'england-${fixture.HomeTeam.toLowerCase()}' and away_team_id = 'england-${fixture.AwayTeam.toLowerCase()}' and season = '2024/2025'`;
  let lake;

  it('first takes the configured seasons, and the fixtures of that league alone', async () => {
    lake = lakeFor({ competitions: ['england-premier-league'], seasons: ['2023/2024', '2024/2025'] });
    files.set('/mmz4281/2324/E0.csv', resultsFile(roundRobin()));
    files.set('/mmz4281/2425/E0.csv', resultsFile(season.slice(0, 20)));
    files.set('/fixtures.csv', resultsFile([fixture, { ...fixture, Div: 'B1' }]));

    const run = await runOn(lake, '2024-09-25');

    expect(run.requests).toEqual(['/fixtures.csv', '/mmz4281/2324/E0.csv', '/mmz4281/2425/E0.csv']);
    expect(
      await lake.query('select status, count(*) as n from gold.fact_matches group by 1 order by 1'),
    ).toEqual([
      { status: 'finished', n: 76 },
      { status: 'scheduled', n: 1 },
    ]);
    expect(await lake.value('select count(*) from gold.fact_match_odds where result is null')).toBe(1);
  });

  it('then asks only for what can change, and changes nothing if nothing did', async () => {
    const run = await runOn(lake, '2024-09-26');
    expect(run.requests).toEqual(['/fixtures.csv', '/mmz4281/2425/E0.csv']);
    expect(run).toMatchObject({ files: { loaded: 0, unchanged: 2 }, changed: [] });
  });

  it('keeps a fixture as one match, under its id, when it is played weeks late', async () => {
    const id = await lake.value(`select match_id ${coming}`);
    files.set(
      '/mmz4281/2425/E0.csv',
      resultsFile([...season.slice(0, 20), { ...season[20], Date: '2024-10-16' }]),
    );

    await runOn(lake, '2024-10-17');

    expect(await lake.query(`select match_id, status, match_date ${coming}`)).toEqual([
      { match_id: id, status: 'finished', match_date: '2024-10-16' },
    ]);
    expect(await lake.value('select count(*) from silver.fact_calendar')).toBe(0);
  });

  it('moves to the new season by itself, after one last look at the old', async () => {
    files.set('/mmz4281/2526/E0.csv', resultsFile(roundRobin({ start: '2025-08-16' }).slice(0, 2)));
    expect((await runOn(lake, '2025-08-20')).requests).toEqual([
      '/fixtures.csv',
      '/mmz4281/2425/E0.csv',
      '/mmz4281/2526/E0.csv',
    ]);
    expect((await runOn(lake, '2025-08-21')).requests).toEqual(['/fixtures.csv', '/mmz4281/2526/E0.csv']);
  });

  it('rebuilds the same tables from raw files, with no request', async () => {
    await lake.run({ today: '2025-08-21' });
    const before = [
      await lake.contents('bronze.'),
      await lake.contents('silver.'),
      await lake.contents('gold.'),
    ];
    site.requests.length = 0;

    const run = await lake.run({ isFullRefresh: true, today: '2025-08-21' });

    expect([site.requests, run.changed, run.failures]).toEqual([[], [], []]);
    expect([
      await lake.contents('bronze.'),
      await lake.contents('silver.'),
      await lake.contents('gold.'),
    ]).toEqual(before);
  });
});

describe("the site's false answers", () => {
  it("loads neither a page of choices nor another league's file, and fails only on a real fault", async () => {
    const competitions = [
      'spain-la-liga',
      'portugal-primeira-liga',
      'italy-serie-b',
      'france-ligue-1',
      'germany-bundesliga',
    ];
    const lake = lakeFor({ competitions, seasons: ['2021/2022'] });
    const spain = resultsFile(roundRobin({ div: 'SP1', start: '2021-08-14' }));
    files.set('/mmz4281/2122/SP1.csv', spain);
    files.set('/mmz4281/2122/P1.csv', {
      status: 301,
      headers: { location: '/mmz4281/2122/SP1.csv' },
      body: '',
    });
    files.set('/mmz4281/2122/I2.csv', {
      status: 300,
      body: '<html><title>300 Multiple Choices</title></html>',
    });
    files.set('/mmz4281/2122/F1.csv', '<html><title>Down for maintenance</title></html>');

    const run = await runOn(lake, '2024-01-10');

    expect(
      await lake.query('select competition_id, count(*) as n from gold.fact_matches group by 1'),
    ).toEqual([{ competition_id: 'spain-la-liga', n: 56 }]);
    expect(run.warnings.toSorted()).toEqual([
      expect.stringMatching(/D1.csv.*404/),
      expect.stringMatching(/I2.csv.*Multiple Choices/),
      expect.stringMatching(/P1.csv.*another file.*spain-la-liga/),
    ]);
    expect(run.failures).toEqual([expect.stringMatching(/F1.csv.*web page.*kept as raw\//)]);
    expect(readdirSync(join(lake.folder, 'raw/football-data-uk'))).toHaveLength(2);
    expect((await runOn(lake, '2024-01-11')).requests).toEqual(['/mmz4281/2122/F1.csv']);
  });

  it('fails when the site has none of the files', async () => {
    const run = await runOn(
      lakeFor({ competitions: ['greece-super-league'], seasons: ['2010/2011'] }),
      '2024-01-10',
    );
    expect(run.failures).toEqual([expect.stringContaining('baseUrl')]);
  });
});
