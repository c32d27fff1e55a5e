// The tests share one lake and follow each other.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { cli } from '../support/cli.ts';
import { scratchFolder, TestLake, writeFiles } from '../support/lake.ts';
import { firstScoreSql, seasonFile, wrongSeason } from '../support/seasons.ts';

const lake = new TestLake();
lake.folder = join(scratchFolder(), "it's [a] lake");
const pitchlake = (...args) => cli([...args, '--lake', lake.folder]);
const json = async (...args) => JSON.parse((await pitchlake(...args, '--format', 'json')).stdout);
const rawFiles = () => readdirSync(join(lake.folder, 'raw/football-data-uk'));

let good;
let bad;
let rightScore;
let rightTables;

beforeAll(async () => {
  good = await lake.ingest({ 'E0.csv': seasonFile() });
  rightScore = await lake.value(firstScoreSql);
  rightTables = await lake.contents('gold.fact_');
  bad = await lake.ingest({ 'E0.csv': wrongSeason() });
});

describe('after a copy with a wrong score is loaded', () => {
  it('--as-of reads the right score, by run and by time', async () => {
    expect(await lake.value(firstScoreSql)).toBe(9);
    const time = await lake.value(`select finished_at from ops.runs where run_id = '${good.runId}'`);
    for (const moment of [good.runId, time]) {
      expect(await json('query', firstScoreSql, '--as-of', moment)).toEqual([{ home_score: rightScore }]);
    }
  });

  it('history lists what each run changed, in the lake and in a table', async () => {
    expect(await json('history')).toMatchObject([
      { run_id: bad.runId, files_loaded: 1, is_restorable: true },
      { run_id: good.runId, files_loaded: 1, rows_updated: 0, is_restorable: true },
    ]);
    expect(await json('history', 'gold.fact_matches', '--limit', '1')).toMatchObject([
      { run_id: bad.runId, rows_inserted: 0, rows_updated: 1, row_count: 90 },
    ]);
  });

  it('a wrong moment or table changes nothing and says why', async () => {
    const refusals = [
      [['--to', 'yesterday'], 2, /neither a run's id.*nor a time/],
      [['--to', '20200101T000000000Z-abcd'], 2, /has no run/],
      [['--to', '2020-01-01'], 1, /past the history that this lake keeps: 7 days/],
      [['--to', good.runId, '--table', 'silver.competitions'], 2, /nothing to withdraw/],
    ];
    for (const [args, code, message] of refusals) {
      expect(await pitchlake('restore', ...args)).toMatchObject({
        code,
        stderr: expect.stringMatching(message),
      });
    }
    expect(await lake.value('select count(*) from ops.runs')).toBe(2);
  });

  it('restore --table leaves the sources of other tables alone', async () => {
    expect(
      (await pitchlake('restore', '--to', good.runId, '--table', 'bronze.flashscore_matches')).code,
    ).toBe(0);
    expect(await lake.value(firstScoreSql)).toBe(9);
  });

  it('restore brings every table back, and keeps the raw file', async () => {
    const { code, stdout } = await pitchlake('restore', '--to', good.runId);
    expect([code, stdout]).toEqual([0, expect.stringContaining('1 file withdrawn')]);
    expect(await lake.contents('gold.fact_')).toEqual(rightTables);
    expect(rawFiles()).toHaveLength(2);
  });

  it('neither another league nor a full refresh puts the wrong score back', async () => {
    await lake.ingest({ 'SP1.csv': seasonFile('SP1') });
    expect(await lake.value(firstScoreSql)).toBe(rightScore);
    await lake.run({ isFullRefresh: true, select: ['gold.fact_matches'] });
    expect(await lake.value(firstScoreSql)).toBe(rightScore);
    expect(await lake.value('select count(*) from gold.fact_matches')).toBe(180);
  });

  it('maintain keeps the tables, their descriptions and their past, and clears what a dead run left', async () => {
    const before = await lake.contents('');
    await lake.tamper('create table gold.fact_matches__staging as select * from range(100000)');
    expect(await pitchlake('maintain')).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining('error'),
    });
    expect(await lake.contents('')).toEqual(before);
    expect(await lake.value('select count(*) from duckdb_tables() where comment is null')).toBe(0);
    expect(await json('query', firstScoreSql, '--as-of', bad.runId)).toEqual([{ home_score: 9 }]);
  });

  it('a restore is undone by restoring to a run before it', async () => {
    const { stdout } = await pitchlake('restore', '--to', bad.runId);
    expect(stdout).toContain('1 file withdrawn, 1 file reinstated');
    expect(await lake.value(firstScoreSql)).toBe(9);

    await pitchlake(.../To undo this restore: pitchlake (.*)/.exec(stdout)[1].split(' '));
    expect(await lake.value(firstScoreSql)).toBe(rightScore);
    expect(await lake.value('select count(*) from gold.fact_matches')).toBe(180);
  });

  it('a withdrawn file loads when it is ingested again', async () => {
    await lake.ingest({ 'E0.csv': wrongSeason() }, { select: ['gold.fact_matches'] });
    expect(await lake.value(firstScoreSql)).toBe(9);
  });
});

describe('a bad configuration', () => {
  it.each([['query', 'select 1'], ['tables'], ['status']])('stops %s', async (...args) => {
    const [config] = writeFiles({ 'pitchlake.yaml': 'histroy: { days: 3 }' });
    expect(await pitchlake(...args, '--config', config)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "history"?'),
    });
  });
});
