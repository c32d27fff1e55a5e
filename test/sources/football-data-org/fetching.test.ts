import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { footballDataOrgDemo as demo } from '../../../lib/demo/football-data-org/index.ts';
import { serve } from '../../../lib/demo/site.ts';
import { demoToday } from '../../../lib/demo/world.ts';
import { TestLake } from '../../support/lake.ts';

const error = (status, message, headers) => ({
  status,
  headers,
  body: JSON.stringify({ message, errorCode: status }),
});

/** The demo's API with a limit of ten requests in a "minute" of 300 ms, and faults at chosen requests. */
function limited(respond, faults) {
  const counts = { requests: 0, overLimit: 0 };
  let minute = { endsAt: 0 };
  const answer = (url, requestHeaders) => {
    if (Date.now() >= minute.endsAt) minute = { endsAt: Date.now() + 300, left: 10 };
    const seconds = (minute.endsAt - Date.now()) / 1000;
    const isOver = minute.left-- <= 0;
    const headers = {
      'X-Requests-Available-Minute': String(Math.max(0, minute.left)),
      'X-RequestCounter-Reset': String(seconds),
    };
    const fault = faults[++counts.requests];
    if (isOver) counts.overLimit++;
    if (isOver || fault === 429) return error(429, `Too many. Wait ${seconds} seconds.`, headers);
    if (fault) return error(fault, `No luck for ${requestHeaders['x-auth-token']}.`);
    return { status: 404, body: '', ...respond(url, requestHeaders), headers };
  };
  return { answer, counts };
}

const select = ['gold.standings_comparison', 'gold.world_cup_by_nation', 'silver.football_data_org_persons'];

function lakeFor({ baseUrl }, settings = demo.settings) {
  const lake = new TestLake({ sources: { [demo.name]: { ...settings, baseUrl } } });
  const fetch = (today, token = demo.secret) =>
    lake.run({ sources: [demo.name], today, select, secrets: { FOOTBALL_DATA_TOKEN: token } });
  return { lake, fetch };
}

describe('against an API with a limit and faults', async () => {
  const api = limited(demo.site(demoToday), { 2: 500, 3: 429, 8: 503, 15: 429, 16: 502 });
  const site = await serve(api.answer);
  const { lake, fetch } = lakeFor(site);
  const summary = {};

  beforeAll(async () => {
    Object.assign(summary, await fetch(demoToday));
  });
  afterAll(() => site.close());

  test('a run keeps to the limit and misses nothing', async () => {
    expect([summary.failures, summary.warnings, api.counts.overLimit]).toEqual([[], [], 0]);
    // Two lists, four feeds of five seasons, and three referees.
    expect([summary.files.loaded, site.requests.length]).toEqual([25, 25 + 5]);
    expect(await lake.value('select count(*) from gold.fact_matches')).toBe(4 * 90 + 15);
    expect(await lake.value('select count(*) from gold.standings_comparison where is_same')).toBe(40);
    expect(await lake.value('select count(*) from silver.football_data_org_persons')).toBe(3);
    expect(await lake.value('select count(*) from gold.world_cup_by_nation')).toBe(8);
  });

  test('the token is in no file, log or table', async () => {
    const files = readdirSync(lake.folder, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    expect(files.length).toBeGreaterThan(25);
    expect(
      files.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(demo.secret)),
    ).toEqual([]);
    expect(JSON.stringify(await lake.contents(''))).not.toContain(demo.secret);
  });

  test('the next day asks only for the seasons under way', async () => {
    site.requests.length = 0;
    await fetch('2026-12-11');
    expect(site.requests).toHaveLength(1 + 2 * 3);
  });
});

test('a wrong token ends the source at its first request', async () => {
  const site = await serve(demo.site(demoToday));
  onTestFinished(site.close);
  const { failures } = await lakeFor(site).fetch(demoToday, 'not-the-token');
  expect(failures).toEqual([expect.stringContaining('the API refused the token')]);
  expect(site.requests).toHaveLength(1);
});

test('a competition outside the plan is skipped by name, and the others load', async () => {
  const site = await serve(demo.site(demoToday));
  onTestFinished(site.close);
  const { lake, fetch } = lakeFor(site, {
    competitions: ['italy-serie-a', 'spain-la-liga'],
    requestsPerMinute: 60_000,
  });
  const { status, warnings } = await fetch(demoToday);
  expect([status, warnings]).toEqual([
    'succeeded',
    [expect.stringMatching(/italy-serie-a .*outside your plan/)],
  ]);
  expect(await lake.value('select count(*) from gold.fact_matches')).toBe(90);
});
