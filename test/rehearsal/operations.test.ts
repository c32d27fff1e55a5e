// History, undo, upkeep and health on AWS. The tests share one lake and follow each other.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runMetrics } from '../../lib/aws/metrics.ts';
import { horizonKey } from '../../lib/history/horizon.ts';
import { putJson } from '../../lib/landing/file-store.ts';
import { writeFiles } from '../support/lake.ts';
import { serveWebhook } from '../support/listeners.ts';
import { firstScoreSql, seasonFile, wrongSeason } from '../support/seasons.ts';
import { deploy, type Stack } from './rig/deploy.ts';

const select = ['gold.fact_matches', 'silver.fact_calendar'];
const runs: Record<string, string> = {};
let stack: Stack;
let webhook;
let rightScore;

const json = async (...args) => {
  const { stdout, stderr } = await stack.pitchlake(...args, '--format', 'json');
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
};

async function ingest(file, tables = select) {
  const { stdout } = await stack.pitchlake(
    'ingest',
    ...writeFiles({ 'results.csv': file }),
    ...tables.flatMap((table) => ['--select', table]),
  );
  return /^Run (\S+) /m.exec(stdout)[1];
}

beforeAll(async () => {
  webhook = await serveWebhook();
  stack = await deploy({ sources: {} }, { PITCHLAKE_WEBHOOK_URL: webhook.url });
  runs.good = await ingest(seasonFile());
  rightScore = await stack.query(firstScoreSql);
  runs.bad = await ingest(wrongSeason());
});
afterAll(async () => {
  await stack?.destroy();
  webhook?.close();
});

describe('after a copy with a wrong score is loaded', () => {
  it('history shows the change, and --as-of reads the right score from a snapshot', async () => {
    expect(await stack.query(firstScoreSql)).toEqual([{ home_score: 9 }]);
    expect((await json('history')).map((run) => run.run_id)).toEqual([runs.bad, runs.good]);
    const [change] = await json('history', 'gold.fact_matches');
    expect(change).toMatchObject({ run_id: runs.bad, rows_updated: 1, is_restorable: true });
    expect(change.cost_usd).toBeGreaterThan(0);
    expect(await json('query', firstScoreSql, '--as-of', runs.good)).toEqual(rightScore);
  });

  it('restore brings the score back, and loading another league leaves it right', async () => {
    const restored = await stack.pitchlake('restore', '--to', runs.good);
    expect(restored).toMatchObject({ code: 0, stdout: expect.stringContaining('1 file withdrawn') });
    expect(await stack.query(firstScoreSql)).toEqual(rightScore);

    runs.league = await ingest(seasonFile('SP1'));
    expect(await stack.query('select count(*) as matches from gold.fact_matches')).toEqual([
      { matches: 180 },
    ]);
    expect(await stack.query(firstScoreSql)).toEqual(rightScore);
  });

  it('a table that was first built later was empty', async () => {
    const sql = 'select count(*) > 0 as has_rows from gold.fact_team_matches';
    expect(await json('query', sql)).toEqual([{ has_rows: true }]);
    expect(await json('query', sql, '--as-of', runs.good)).toEqual([{ has_rows: false }]);
  });
});

describe('health', () => {
  it('is quiet on a healthy lake, and records null shares and metrics', async () => {
    expect(await stack.pitchlake('status')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The lake is healthy'),
    });
    expect(stack.events.alerts).toEqual([]);
    expect(
      await stack.query("select source, bronze_rows from ops.pipeline_health where status = 'healthy'"),
    ).toEqual([{ source: 'football-data-uk', bronze_rows: 180 }]);
    expect(await json('tables', 'silver.fact_finished_matches')).toContainEqual(
      expect.objectContaining({ column: 'referee', null_pct: 100 }),
    );
    const logged = readFileSync(stack.lambda.logPath, 'utf8')
      .split('\n')
      .find((line) => line.includes('"CloudWatchMetrics"'));
    expect(JSON.parse(logged)).toMatchObject({
      service: 'pitchlake-dev',
      ...Object.fromEntries(Object.keys(runMetrics).map((name) => [name, expect.any(Number)])),
    });
  });

  it('tells the topic and the webhook of a problem once, though two runs fail of it', async () => {
    const unfit = seasonFile('SP1', (row, index) => (index === 0 ? { ...row, HTHG: '' } : row));
    stack.athena.interfere = ({ sql, target }) => {
      if (!sql.startsWith('merge') || !target.endsWith('.football_data_uk_results')) return undefined;
      return {
        columns: [],
        rows: [],
        bytesScanned: 0,
        error: { errorName: 'DENIED', errorType: 'USER_ERROR', message: 'No' },
      };
    };
    await ingest(unfit, ['silver.competitions']);
    expect(await stack.execute({ select: ['silver.competitions'] })).toMatchObject({ error: 'RunFailed' });
    stack.athena.interfere = undefined;

    expect(stack.events.alerts).toEqual([expect.stringMatching(/ERROR failed: .*DENIED.*What to do/s)]);
    expect(webhook.messages).toEqual([
      { text: expect.stringMatching(/^\*pitchlake: 1 error\*\nIn pitchlake-dev on AWS/) },
    ]);
    expect((await stack.pitchlake('status')).code).toBe(1);
  });

  it('passes on what EventBridge says of an execution that broke off', async () => {
    await stack.execute({ sources: ['nowhere'] });
    await expect
      .poll(() => webhook.messages.at(-1).text, { timeout: 60_000 })
      .toMatch(/broke_off.*no fetcher for nowhere/);
  });
});

describe('the weekly upkeep', () => {
  it('expires the past that is out of reach, keeps the rest and drops a dead staging table', async () => {
    const snapshots = async () =>
      (await stack.query('select 1 from "pitchlake_dev_gold"."fact_matches$snapshots"')).length;
    const { dialect } = stack.engine;
    await stack.engine.run(
      dialect.createStaging(dialect.stagingName({ name: 'gold.dead' }, 'x'), 'select 1 as one'),
    );
    // As if a week had passed since the last league began to load.
    const [{ started_at: horizon }] = await stack.query(
      `select started_at from ops.runs where run_id = '${runs.league}'`,
    );
    await putJson(stack.store, horizonKey, horizon);
    const before = await snapshots();

    expect(await stack.events.fireSchedule('Weekly')).toMatchObject({ status: 'SUCCEEDED' });
    expect(await snapshots()).toBeLessThan(before);
    expect(await stack.store.list('tables/staging/')).toEqual([]);
    expect(await stack.store.get('lock.json')).toBeUndefined();
    const matches = 'select count(*) as matches from gold.fact_matches';
    expect(await stack.query(matches)).toEqual([{ matches: 180 }]);
    const restoreRun = (await json('history')).find(({ trigger }) => trigger === 'restore');
    expect(await json('query', matches, '--as-of', restoreRun.run_id)).toEqual([{ matches: 90 }]);
    expect(await stack.pitchlake('query', matches, '--as-of', runs.good)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('past the history'),
    });
  });

  it('names a table that it could not maintain, and does the others', async () => {
    // Every other statement that writes is answered at once, to spare a second round of them.
    stack.athena.interfere = ({ target }) => {
      const error = target?.endsWith('.fact_matches') && {
        errorName: 'DENIED',
        errorType: 'USER_ERROR',
        message: 'No',
      };
      return target && { columns: [], rows: [], bytesScanned: 0, error: error || undefined };
    };
    expect(await stack.pitchlake('maintain')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/Maintained \d\d+ tables/),
      stderr: expect.stringContaining('gold.fact_matches was not maintained'),
    });
  });
});

it('the roles allow every call that was made on these paths', async () => {
  expect(await stack.deniedCalls()).toEqual([]);
});
