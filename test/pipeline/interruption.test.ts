import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { expect, it } from 'vitest';
import { serve } from '../../lib/demo/site.ts';
import { writeLocalLake } from '../../lib/local/lake.ts';
import { buildModel } from '../../lib/pipeline/build.ts';
import { loadSource } from '../../lib/pipeline/load.ts';
import { receiveFiles } from '../../lib/pipeline/receive.ts';
import { newRun } from '../../lib/pipeline/run.ts';
import { footballDataUk } from '../../lib/sources/football-data-uk/index.ts';
import { cli, startCli } from '../support/cli.ts';
import { TestLake, writeFiles } from '../support/lake.ts';
import { resultsFile, roundRobin, withChange } from '../support/results-file.ts';

const season = roundRobin();
const select = ['silver.fact_finished_matches'];

/** The store, until it has made that many writes. After them it does nothing more, like a process that has died. */
function dyingAfter(store, writes) {
  let left = writes;
  const mortal =
    (method) =>
    (...parameters) => {
      if (left-- <= 0) throw new Error('dead');
      return store[method](...parameters);
    };
  return {
    get: (key) => store.get(key),
    list: (prefix) => store.list(prefix),
    put: mortal('put'),
    delete: mortal('delete'),
  };
}

it('is mended by the next run, after whichever write a run dies', async () => {
  const original = new TestLake();
  await original.ingest({ 'E0.csv': resultsFile(season.slice(0, 50)) }, { select });
  const update = resultsFile(withChange(season, 3, { FTHG: 9 }));

  let hasSurvived = false;
  for (let writes = 0; !hasSurvived; writes++) {
    const lake = new TestLake();
    cpSync(original.folder, lake.folder, { recursive: true });
    hasSurvived = await writeLocalLake(lake.local(), 'a test', async (opened) => {
      const run = newRun({ trigger: 'test', startedBy: 'test', sources: [] });
      await receiveFiles(opened, run, [{ origin: 'E0.csv', isNamed: true, bytes: Buffer.from(update) }]);
      const dying = { ...opened, store: dyingAfter(opened.store, writes) };
      await loadSource(dying, run, footballDataUk);
      await buildModel(dying, run, select[0]);
    }).then(
      () => true,
      () => false,
    );

    expect([50, 56]).toContain(await lake.value(`select count(*) from ${select}`));
    await lake.run({ select });
    expect([
      writes,
      await lake.query(`select count(*) as n, max(home_score) as most from ${select}`),
    ]).toEqual([writes, [{ n: 56, most: 9 }]]);
  }
});

it('says who holds the lake, and frees it when the holder is killed', async () => {
  const lake = new TestLake();
  const [results] = writeFiles({ 'E0.csv': resultsFile(season) });
  const { promise: isFetching, resolve } = Promise.withResolvers();
  const site = await serve(() => {
    resolve();
    return { status: 429, headers: { 'retry-after': '60' }, body: '' };
  });
  const [config] = writeFiles({
    'config.json': JSON.stringify({ sources: { 'football-data-uk': { baseUrl: site.baseUrl } } }),
  });
  const holder = startCli(['run', '--source', 'football-data-uk', '--lake', lake.folder, '--config', config]);
  await isFetching;

  const refused = await cli(['ingest', results, '--lake', lake.folder]);
  holder.kill('SIGKILL');
  await once(holder, 'close');
  await site.close();

  expect(refused).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(new RegExp(`locked by run .*process ${holder.pid}`)),
  });
  await lake.ingest([results], { select });
  expect(
    (await lake.query('select status from ops.runs order by run_id')).map(({ status }) => status),
  ).toEqual(['interrupted', 'succeeded']);
});
