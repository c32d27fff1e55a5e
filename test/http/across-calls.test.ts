import { expect, onTestFinished, test, vi } from 'vitest';
import { parseConfig } from '../../lib/config/load.ts';
import { serve } from '../../lib/demo/site.ts';
import { FolderStore } from '../../lib/landing/folder-store.ts';
import { fetchLane } from '../../lib/pipeline/fetch.ts';
import { planSource } from '../../lib/pipeline/plan.ts';
import { newRun } from '../../lib/pipeline/run.ts';
import { scratchFolder } from '../support/lake.ts';

/**
 * Drives the steps as the state machine does, with only the file store between calls, and moves the clock
 * in place of waiting. Each of `rounds` lists the paths that become due once the round before is answered.
 */
async function stateMachine({ respond, rounds, concurrency = 1, requestsPerTask = 1 }) {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const [start, seconds, failures] = [Date.now(), [], []];
  const site = await serve((url) => {
    seconds.push((Date.now() - start) / 1000);
    return respond(url);
  });
  onTestFinished(site.close);
  const fetcher = {
    ...{ baseUrl: site.baseUrl, concurrency, requestsPerMinute: 6 },
    plan: ({ history }) =>
      rounds
        .flatMap((paths, round) => (round === 0 || history.has(rounds[round - 1][0]) ? paths : []))
        .map((path) => ({ path })),
    open: ({ http }) => ({
      async fetch({ path }) {
        for (let request = 1; request < requestsPerTask; request++) await http.get(path);
        return { kind: 'file', bytes: (await http.get(path)).bytes };
      },
    }),
  };
  const source = { name: 'invented', fetcher, parse: async () => {} };
  const log = { progress() {}, debug() {}, warn() {}, error: (message) => failures.push(message) };
  const lake = { store: new FolderStore(scratchFolder()), config: parseConfig({}), log };

  async function run() {
    const current = newRun({ trigger: 'test', startedBy: 'test', sources: [source.name] });
    for (
      let lanes = await planSource(lake, current, source);
      lanes.length > 0;
      lanes = await planSource(lake, current, source)
    ) {
      for (const lane of lanes) {
        for (let isDone = false; !isDone; ) {
          const progress = await fetchLane(lake, current, source, lane);
          vi.setSystemTime(Date.now() + progress.waitSeconds * 1000);
          isDone = progress.isDone;
        }
      }
    }
  }
  return { run, seconds, failures };
}

const ok = () => ({ body: 'fine' });

test('the rate holds across calls, rounds and runs', async () => {
  const { run, seconds } = await stateMachine({ respond: ok, rounds: [['/a', '/b'], ['/c']] });
  await run();
  await run();
  expect(seconds).toEqual([0, 10, 20, 30, 40, 50]);
});

test("one lane's wait holds for the lanes of the next round", async () => {
  const respond = ({ pathname }) => ({
    body: 'fine',
    headers: pathname === '/b' ? { 'retry-after': '90' } : {},
  });
  const { run, seconds } = await stateMachine({ respond, rounds: [['/a', '/b'], ['/c']], concurrency: 2 });
  await run();
  expect(seconds).toEqual([0, 0, 90]);
});

test('a server that says "wait" for ever ends in a failure, and its other tasks are not tried', async () => {
  const respond = () => ({ status: 429, headers: { 'retry-after': '60' }, body: '' });
  const { run, seconds, failures } = await stateMachine({ respond, rounds: [['/a', '/b', '/c']] });
  await run();
  expect(seconds).toHaveLength(12);
  expect(failures).toEqual([
    expect.stringMatching(/\/a failed.*429/),
    expect.stringMatching(/\/b failed.*429/),
  ]);
});

test('a task that every pause sends back to its start ends in a failure', async () => {
  const { run, failures } = await stateMachine({ respond: ok, rounds: [['/a']], requestsPerTask: 2 });
  await run();
  expect(failures).toEqual([expect.stringContaining('put it off 20 times')]);
});
