// A run a day by a moved clock, from the end of one season into the next, with the site down for three days.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { sum } from '../../lib/base/collections.ts';
import { addDays, daysBetween } from '../../lib/base/dates.ts';
import { footballDataUkDemo } from '../../lib/demo/football-data-uk.ts';
import { serve } from '../../lib/demo/site.ts';
import { demoSeason } from '../../lib/demo/world.ts';
import { maintainLocally } from '../../lib/local/maintain.ts';
import { TestLake } from '../support/lake.ts';
import { serveWebhook } from '../support/listeners.ts';
import { setClock } from '../support/seasons.ts';

const days = Array.from({ length: 60 }, (_, index) => addDays('2025-06-05', index));
const outage = ['2025-07-29', '2025-07-30', '2025-07-31'];
/** `npm run test:long` builds every table every day. Otherwise gold catches up once a week. */
const dailyTables =
  import.meta.env.MODE === 'long' ? [] : ['silver.fact_finished_matches', 'silver.fact_calendar'];

/** The demo's match days, moved to a round every four days: one season ends on 21 June and the next begins on 25 July. */
const movedDays = new Map(
  Object.entries({ 2024: '2025-04-13', 2025: '2025-07-25' }).flatMap(([year, start]) =>
    demoSeason('england-premier-league', Number(year)).map(({ date, round }) => [
      date,
      addDays(start, daysBetween(`${year}-08-22`, date) - (round - 1) * 10),
    ]),
  ),
);

function siteOn(today, url) {
  if (outage.includes(today)) return { status: 403, body: 'Down' };
  const [demoDay] = [...movedDays].find(([, moved]) => moved >= today);
  const reply = footballDataUkDemo.site(demoDay)(url, {});
  const move = (_, day, month, year) =>
    movedDays.get(`${year}-${month}-${day}`).split('-').reverse().join('/');
  return reply && { body: reply.body.replace(/(\d\d)\/(\d\d)\/(\d{4})/g, move) };
}

let lake;
let site;
let webhook;
const failedDays = [];
const storage = new Map();

function sizeOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)));
  return sum(paths.filter((path) => path.isFile()).map((file) => file.size));
}

beforeAll(async () => {
  let today;
  site = await serve((url) => siteOn(today, url));
  webhook = await serveWebhook();
  const settings = {
    baseUrl: site.baseUrl,
    requestsPerMinute: 60_000,
    competitions: ['england-premier-league'],
    seasons: ['2024/2025'],
  };
  lake = new TestLake({ history: { logDays: 7 }, sources: { 'football-data-uk': settings } });

  for (const [index, day] of days.entries()) {
    today = day;
    setClock(`${day}T09:00Z`);
    const isWeekly = index % 7 === 0 || day === days.at(-1);
    const { status } = await lake.run({
      sources: ['football-data-uk'],
      select: isWeekly ? [] : dailyTables,
      secrets: { PITCHLAKE_WEBHOOK_URL: webhook.url },
    });
    if (status === 'failed') failedDays.push(day);
    if (!isWeekly) continue;
    await maintainLocally(lake.local());
    storage.set(day, {
      bytes: sizeOf(lake.folder),
      files: readdirSync(lake.folder, { recursive: true }).length,
      logRows: await lake.value('select count(*) from ops.model_runs'),
    });
  }
}, 900_000);
afterAll(async () => {
  vi.useRealTimers();
  await Promise.all([site.close(), webhook.close()]);
});

describe('sixty days', () => {
  it('fail only while the site is down, and tell of it three times: failed, stale and resolved', () => {
    expect(failedDays).toEqual(outage);
    expect(webhook.messages.map(({ text }) => text.match(/(ERROR|WARNING|RESOLVED) \w+/g))).toEqual([
      ['ERROR failed'],
      ['ERROR stale'],
      ['RESOLVED stale', 'RESOLVED failed'],
    ]);
  });

  it('move to the new season, and catch up on the matches played during the outage', async () => {
    const played =
      'select season, count(*) as matches from silver.fact_finished_matches group by season order by season';
    expect(await lake.query(played)).toEqual([
      { season: '2024/2025', matches: 90 },
      { season: '2025/2026', matches: 13 },
    ]);
  });

  it('take no more storage while the data stays the same', () => {
    // The last match has left the history by the first day, and the season is marked as over after the second.
    const [early, late] = [storage.get('2025-07-10'), storage.get('2025-07-17')];
    expect(late.files).toBeLessThanOrEqual(early.files);
    expect(late.logRows).toBeLessThanOrEqual(early.logRows);
    expect(late.bytes).toBeLessThan(early.bytes * 1.02);
  });

  it('end with the tables of one full refresh', async () => {
    const layers = () => Promise.all(['bronze.', 'silver.', 'gold.'].map((layer) => lake.contents(layer)));
    const incremental = await layers();
    expect(await lake.run({ isFullRefresh: true })).toMatchObject({ status: 'succeeded', changed: [] });
    expect(await layers()).toEqual(incremental);
  });
});
