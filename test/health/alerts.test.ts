// One source over several days. The tests share one lake and follow each other.
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { serve } from '../../lib/demo/site.ts';
import { postToWebhook } from '../../lib/health/webhook.ts';
import { cli } from '../support/cli.ts';
import { TestLake } from '../support/lake.ts';
import { serveMailbox, serveWebhook } from '../support/listeners.ts';
import { seasonFile, setClock } from '../support/seasons.ts';

let reply = { body: seasonFile() };
let site;
let webhook;
let mailbox;
let lake;

/** Runs at that time in May, and gives what the webhook was told. */
async function runAt(time, request = {}) {
  setClock(`2025-05-${time}Z`);
  const secrets = { PITCHLAKE_WEBHOOK_URL: webhook.url, PITCHLAKE_SMTP_URL: mailbox.url };
  const { warnings } = await lake.run({
    sources: ['football-data-uk'],
    select: ['silver.fact_finished_matches'],
    secrets,
    ...request,
  });
  const health = await lake.value("select status from ops.pipeline_health where source = 'football-data-uk'");
  return { health, warnings, told: webhook.messages.splice(0).map(({ text }) => text) };
}

beforeAll(async () => {
  site = await serve(({ pathname }) => (pathname.endsWith('2425/E0.csv') ? reply : undefined));
  [webhook, mailbox] = await Promise.all([serveWebhook(), serveMailbox()]);
  const settings = {
    baseUrl: site.baseUrl,
    requestsPerMinute: 60_000,
    competitions: ['england-premier-league'],
    seasons: ['2024/2025'],
  };
  lake = new TestLake({ alerts: { email: 'owner@example.com' }, sources: { 'football-data-uk': settings } });
});
afterAll(async () => {
  vi.useRealTimers();
  await Promise.all([site, webhook, mailbox].map((server) => server.close()));
});

describe('a source', () => {
  it('that answers with nothing new is not stale, and nobody is told anything', async () => {
    for (const time of ['01T06:00', '10T06:00'])
      expect(await runAt(time)).toMatchObject({ health: 'healthy', told: [] });
    expect(mailbox.messages).toEqual([]);
  });

  it('that fails is reported by webhook and by email: what broke, how grave it is and what to do', async () => {
    reply = { status: 403, body: 'Forbidden' };
    expect(await runAt('11T06:00')).toMatchObject({
      health: 'failing',
      told: [
        expect.stringMatching(/^\*pitchlake: 1 error\*.*ERROR failed: \S*E0\.csv failed.*403.*What to do: /s),
      ],
    });
    expect(mailbox.messages).toEqual([
      expect.stringMatching(/To: owner@example.com.*Subject: pitchlake: 1 error.*ERROR failed/s),
    ]);
  });

  it('is stale after 25 hours without a success, which a run that leaves it out does not mend', async () => {
    expect(await runAt('11T06:59', { sources: [] })).toMatchObject({ health: 'failing', told: [] });
    const { health, told } = await runAt('11T07:01', { sources: [] });
    expect([health, told]).toEqual(['stale', [expect.stringContaining('ERROR stale')]]);
    expect(told[0]).not.toContain('ERROR failed');
  });

  it('that stays down is not reported again', async () => {
    expect(await runAt('12T06:00')).toMatchObject({ health: 'stale', told: [] });
    expect(mailbox.messages).toHaveLength(2);
  });

  it('that recovers is reported once more, by the next run if the webhook is down', async () => {
    reply = { body: seasonFile() };
    webhook.status = 500;
    const { warnings } = await runAt('13T06:00');
    expect(warnings).toContainEqual(expect.stringMatching(/webhook was not sent.*answered 500/));
    expect(warnings.join()).not.toContain(webhook.url);

    webhook.status = 200;
    expect(await runAt('14T06:00')).toMatchObject({
      health: 'healthy',
      told: [expect.stringMatching(/2 resolved.*RESOLVED stale/s)],
    });
    expect(mailbox.messages).toHaveLength(3);
  });

  it('that adds a column is reported once for each, in words that Slack does not take as markup', async () => {
    const withColumns = (columns) => ({ body: seasonFile('E0', (row) => ({ ...row, ...columns })) });
    reply = withColumns({ Weather: 'rain' });
    expect(await runAt('15T06:00')).toMatchObject({
      health: 'warning',
      told: [expect.stringContaining('WARNING new_columns')],
    });
    reply = withColumns({ Weather: 'sun' });
    expect((await runAt('16T06:00')).told).toEqual([]);
    reply = withColumns({ Weather: 'sun', '<!channel>': 'x' });
    expect((await runAt('17T06:00')).told).toEqual([expect.stringContaining('&lt;!channel&gt;')]);
  });

  it('whose runs have stopped is stale in `status`, unless it is turned off', async () => {
    expect(await cli(['status', '--lake', lake.folder])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/football-data-uk +stale/),
    });
    lake.configure({ sources: { 'football-data-uk': { enabled: false } } });
    expect((await runAt('31T09:00', { sources: [] })).health).toBe('healthy');
  });
});

it("keeps a mistyped webhook's URL out of the error", async () => {
  await expect(postToWebhook('hooks/secret', { subject: '', text: '' })).rejects.toThrow(
    /^the webhook could not be reached \(\w+\)$/,
  );
});
