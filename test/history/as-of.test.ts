import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { asOf } from '../../lib/history/as-of.ts';
import { instantOfMoment } from '../../lib/history/moment.ts';
import { planRestore } from '../../lib/history/restore.ts';
import { announce, rawKey } from '../../lib/landing/arrivals.ts';
import { FolderStore } from '../../lib/landing/folder-store.ts';
import { standingLoads } from '../../lib/landing/journal.ts';
import { readLocalLake } from '../../lib/local/lake.ts';
import { TestLake } from '../support/lake.ts';
import { seasonFile, setClock, wrongSeason } from '../support/seasons.ts';

const table = 'silver.fact_finished_matches';
const select = [table];
const everyRow = `select * from ${table} order by source_match_id`;
const lake = new TestLake();
const store = new FolderStore(lake.folder);

const open = (work) =>
  readLocalLake(lake.local(), 'query', (engine) => work({ ...lake.local(), store, engine }));
const queryAsOf = (moment, sql = everyRow) =>
  open(
    async (opened) =>
      (await opened.engine.run(await asOf(opened, sql, await instantOfMoment(opened, moment)))).rows,
  );
const restore = async (moment) =>
  lake.run({ select, restore: await open((opened) => planRestore(opened, moment)) });

const states = [];
async function remember(time, run) {
  setClock(time);
  const { runId } = await run();
  states.push({ runId, rows: await lake.query(everyRow) });
}

beforeAll(async () => {
  const load = (file) => () => lake.ingest({ 'results.csv': file }, { select });
  await remember('2025-07-01T06:00Z', () => lake.run({ select }));
  await remember('2025-07-02T06:00Z', load(seasonFile('E0', (row, index) => index < 60 && row)));
  await remember('2025-07-03T06:00Z', load(wrongSeason()));
  await remember('2025-07-04T06:00Z', load(seasonFile('E0', (row, index) => index !== 7 && row)));
  await remember('2025-07-05T06:00Z', () => restore(states[0].runId));
  await remember('2025-07-06T06:00Z', load(seasonFile('SP1')));
  setClock('2025-07-07T06:00Z');
});
afterAll(() => vi.useRealTimers());

describe('a query as of', () => {
  it('a run reads the table as it left it, through inserts, updates, deletes and an emptying', async () => {
    expect(states.map(({ rows }) => rows.length)).toEqual([0, 60, 90, 89, 0, 90]);
    for (const { runId, rows } of states) expect(await queryAsOf(runId)).toEqual(rows);
  });

  it.each([
    ['2025-07-03', 60],
    ['2025-07-03 07:00', 90],
    ['2025-07-03T07:00+02:00', 60],
    ['2025-07-04T07:00:00Z', 89],
    ['2025-07-03T06:00:00.001Z', 60],
  ])('%s finds %i matches', async (time, count) => {
    expect(await queryAsOf(time)).toHaveLength(count);
  });

  it.each([
    `select count(fact_finished_matches.season) as n from ${table}`,
    `select count(${table}.season) as n from ${table} where true`,
    `select count(*) as n from ${table} a join ${table} as b using (source_match_id)`,
    `select count(*) as n from "silver"."fact_finished_matches" -- comment\n m where m.season <> '${table}'`,
    `with kept as (select * from ${table}) select count(*) as n from kept;`,
  ])('reads the past in: %s', async (sql) => {
    expect(await queryAsOf(states[1].runId, sql)).toEqual([{ n: 60 }]);
  });

  it('refuses what it could not answer truly', async () => {
    await expect(queryAsOf(states[1].runId, `from pitchlake.${table}`)).rejects.toThrow('by its layer alone');
    await expect(queryAsOf('2025-07-01T05:00')).rejects.toThrow('first run had not ended');
    await expect(queryAsOf('2025-02-30')).rejects.toThrow('nor a time');
  });

  it("can read no other of the lake's files", async () => {
    for (const path of ['format.json', 'history/../format.json']) {
      await expect(lake.query(`from read_text('${lake.folder}/${path}')`)).rejects.toThrow('Permission');
    }
  });
});

describe('a restore', () => {
  it('withdraws a file that a dead run left in the queue', async () => {
    const rawFile = rawKey('football-data-uk', Buffer.from(wrongSeason()));
    setClock('2025-07-07T07:00Z');
    await announce(store, 'football-data-uk', [
      { rawFile, origin: 'E0.csv', fetchedAt: new Date().toISOString(), runId: 'dead' },
    ]);
    expect((await restore('2025-07-07T06:30')).files).toMatchObject({ withdrawn: 1, loaded: 0 });
    expect(await lake.query(everyRow)).toEqual(states[5].rows);
  });

  it('leaves standing just the loads that stood at the entry that it names', () => {
    const steps = fc.array(fc.option(fc.nat()), { maxLength: 20 });
    const property = fc.property(steps, (targets) => {
      const journal = [];
      const stood = [[]];
      for (const target of targets) {
        const entry =
          target === null
            ? { at: String(journal.length), arrivals: [] }
            : { at: '', backTo: target % stood.length };
        journal.push(entry);
        stood.push(target === null ? [...stood.at(-1), entry] : stood[entry.backTo]);
      }
      expect(standingLoads(journal)).toEqual(stood.at(-1));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('after a week', () => {
  it('the older past is deleted and refused, even if the configuration then asks for more', async () => {
    const keptFiles = () => readdirSync(join(lake.folder, 'history'));
    expect(keptFiles()[0]).toMatch(/^20250701/);
    setClock('2025-07-10T12:00Z');
    await lake.run({ select });
    expect(keptFiles()[0]).toMatch(/^20250704/);

    expect(await queryAsOf(states[2].runId)).toEqual(states[2].rows);
    await expect(queryAsOf(states[1].runId)).rejects.toThrow('past the history that this lake keeps: 7 days');
    lake.configure({ history: { days: 30 } });
    await expect(restore(states[1].runId)).rejects.toThrow('nothing from before 2025-07-03T12:00');
  });
});
