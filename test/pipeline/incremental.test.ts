import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';
import { clubs, resultsFile, roundRobin, withChange, withTeamRenamed } from '../support/results-file.ts';

const england = roundRobin();
const lastYear = roundRobin({ start: '2022-08-13' });
const spain = roundRobin({ div: 'SP1', teams: clubs.slice(0, 4) });
const corrected = withTeamRenamed(
  withChange(withChange(england, 9, { FTHG: 7 }), 20, { Date: '2023-09-22' }),
  'Fir',
  'Fir Vale',
);
const file = (rows) => ({ 'results.csv': resultsFile(rows) });
const modelOf = (run, table) => run.models.find((model) => model.table_name === table);

describe('a lake that is loaded bit by bit', () => {
  const lake = new TestLake();
  const all = { 'a.csv': resultsFile(england), 'b.csv': resultsFile(lastYear), 'c.csv': resultsFile(spain) };
  beforeAll(() => lake.ingest(all));

  it('builds nothing for the same files again', async () => {
    const run = await lake.ingest(all);
    expect(run.files).toMatchObject({ loaded: 0, unchanged: 3 });
    expect(run.changed).toEqual([]);
    expect(modelOf(run, 'gold.fact_matches').status).toBe('skipped');
  });

  it('changes no table for the same matches saved another way', async () => {
    const run = await lake.ingest({ 'other.csv': resultsFile(england.toReversed()).replaceAll(',', ';') });
    expect([run.files.loaded, run.changed]).toEqual([1, []]);
  });

  it('changes only what follows from a corrected score', async () => {
    const run = await lake.ingest(file(withChange(england, 9, { FTHG: 7 })));
    expect(modelOf(run, 'gold.fact_matches')).toMatchObject({
      rows_inserted: 0,
      rows_updated: 1,
      rows_deleted: 0,
    });
    expect(modelOf(run, 'gold.fact_team_matches').rows_updated).toBe(2);
    expect(run.changed).not.toContain('gold.dim_teams');
  });

  it('reads only the season that changed', async () => {
    await lake.tamper("update gold.fact_matches set round = 'untouched' where season = '2022/2023'");
    await lake.ingest(file(england), { select: ['gold.fact_matches'] });
    expect(await lake.value("select count(*) from gold.fact_matches where round = 'untouched'")).toBe(56);
    await lake.tamper('update gold.fact_matches set round = null');
  });

  it('builds only what is selected, and the rest in the next run', async () => {
    const selected = await lake.ingest(file(corrected), { select: ['gold.fact_matches'] });
    expect(selected.changed).toContain('gold.fact_matches');
    expect(modelOf(selected, 'gold.fact_head_to_head')).toBeUndefined();
    expect((await lake.run()).changed).toContain('gold.fact_head_to_head');
  });

  it('warns of an out-of-date copy and of an empty one, and keeps every match', async () => {
    const run = await lake.ingest({
      'old.csv': resultsFile(corrected.slice(0, 30)),
      'empty.csv': 'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG\n',
    });
    expect(run.warnings).toEqual([
      expect.stringMatching(/old.csv.*lacks 26/),
      expect.stringMatching(/empty.csv.*empty/),
    ]);
    expect([run.status, run.changed]).toEqual(['succeeded', []]);
  });

  it('ends with the tables of a lake that had only the final files, in another order', async () => {
    const other = new TestLake();
    await other.ingest({
      'c.csv': resultsFile(spain),
      'a.csv': resultsFile(corrected),
      'b.csv': resultsFile(lastYear),
    });
    expect(await lake.contents()).toEqual(await other.contents());
  });

  it('makes a deleted database again from the raw files', async () => {
    const before = await lake.contents();
    rmSync(join(lake.folder, 'pitchlake.duckdb'));
    await lake.run();
    expect(await lake.contents()).toEqual(before);
  });

  it('adds and fills a column that the published table lacks', async () => {
    await lake.tamper('alter table gold.fact_team_performance drop column wins_home');
    await lake.run();
    expect(await lake.value('select count(*) from gold.fact_team_performance where wins_home is null')).toBe(
      0,
    );
  });
});
