import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { cli } from '../support/cli.ts';
import { scratchFolder, writeFiles } from '../support/lake.ts';
import { clubs, resultsFile, roundRobin } from '../support/results-file.ts';

const cwd = scratchFolder();
const run = (...args) => cli(args, { cwd });
const hostileTeam = "=cmd|'\u202ex'; drop table gold.dim_teams; --";

describe('a lake made by ingest', () => {
  let ingest;
  beforeAll(async () => {
    const spain = Buffer.from(resultsFile(roundRobin({ div: 'SP1' })));
    const [first] = writeFiles({
      'E0.txt': resultsFile(roundRobin({ teams: [hostileTeam, ...clubs.slice(1)] })),
      'more.zip': zipSync({ 'inner/SP1.csv': spain, 'readme.txt': Buffer.from('Notes') }),
      'broken.csv': 'Div,Date,HomeTeam,FTHG\nE0,18/08/2023,Alder,1\n',
    });
    ingest = await run('ingest', dirname(first));
  });

  it('has the good files, and the bad one is refused by name', () => {
    expect(ingest.code).toBe(1);
    expect(ingest.stderr).toMatch(/broken.csv was refused: its header has no AwayTeam/);
    expect(ingest.stderr).toMatch(/Skipped .*readme.txt/);
    expect(ingest.stderr).not.toMatch(/\n\s+at /);
    expect(ingest.stdout).toMatch(/gold.fact_matches +112/);
  });

  it('keeps a log of the run', () => {
    const [log] = readdirSync(join(cwd, 'lake/logs'));
    expect(readFileSync(join(cwd, 'lake/logs', log), 'utf8')).toMatch(/^20\S+Z error .*broken.csv/m);
  });

  it('answers in JSON with numbers as numbers and dates in ISO form', async () => {
    const sql =
      "select count(*) as n, min(match_date) as day, 1.5 as x, timestamp '2024-01-02 03:04:05' as t, null as nothing from gold.fact_matches";
    const { stdout } = await run('query', sql, '--format', 'json');
    expect(JSON.parse(stdout)).toEqual([
      { n: 112, day: '2023-08-12', x: 1.5, t: '2024-01-02T03:04:05.000Z', nothing: null },
    ]);
  });

  it("keeps a source's text as text in a parameter, on a terminal and in CSV", async () => {
    const named = ['query', '--name', 'recent-form', '--param', `team=${hostileTeam}`];
    expect((await run(...named)).stdout).toContain("=cmd|'\\u202ex'; drop");
    expect((await run(...named, '--format', 'csv')).stdout).toContain(`\n"'${hostileTeam}",5,`);
  });

  it.each([
    'delete from gold.dim_teams',
    "copy gold.dim_teams to 'stolen.csv'",
    'select 1; drop table gold.dim_teams',
  ])('refuses to run %s', async (sql) => {
    expect(await run('query', sql)).toMatchObject({ code: 1, stdout: '' });
  });

  it('lists and describes its tables', async () => {
    expect((await run('tables')).stdout).toMatch(/gold.dim_teams +16 +A club/);
    expect((await run('tables', 'fact_matches')).stdout).toMatch(
      /match_date +date +0 +The day at the ground/,
    );
  });

  it('exports gold as Parquet and as CSV', async () => {
    await run('export', 'out');
    await run('export', 'out', '--format', 'csv');
    const connection = await (await DuckDBInstance.create()).connect();
    const count = await connection.runAndReadAll(
      `select count(*)::int from '${cwd}/out/fact_matches.parquet'`,
    );
    expect(count.getRows()).toEqual([[112]]);
    expect(readFileSync(join(cwd, 'out/dim_teams.csv'), 'utf8')).toContain(",'=cmd");
  });

  it('is not mixed with the demo', async () => {
    expect(await run('demo', '--lake', 'lake')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('real lake'),
    });
  });
});

it.each([
  [['frobnicate'], /unknown command/],
  [['run', '--source', 'football-data-ku'], /Did you mean "football-data-uk"/],
  [['run', '--date', '2024-02-30'], /real day/],
  [['ingest', '.', '--select', 'gold.fact_match'], /Did you mean "gold.fact_matches"/],
  [['ingest', 'nowhere.csv'], /nowhere.csv/],
  [['ingest', '.', '--config', 'nowhere.yaml'], /nowhere.yaml/],
  [['query', '--name', 'head-to-head'], /--param team=/],
])('exits with 2 and does nothing for %j', async (args, message) => {
  const folder = scratchFolder();
  expect(await cli(args, { cwd: folder })).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(readdirSync(folder)).toEqual([]);
});

it('refuses a lake from a later release by name', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'lake'));
  writeFileSync(join(folder, 'lake/format.json'), JSON.stringify({ format: 99, release: '7.0.0' }));
  for (const args of [['ingest', '.'], ['tables']]) {
    expect(await cli(args, { cwd: folder })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/format 99.*7\.0\.0/),
    });
  }
});

it('writes a configuration once, and never over one that is there', async () => {
  const folder = scratchFolder();
  expect((await cli(['init'], { cwd: folder })).code).toBe(0);
  expect((await cli(['compile', '--engine', 'athena'], { cwd: folder })).stdout).toContain(
    'merge into pitchlake_dev_gold.fact_matches',
  );
  expect(await cli(['init'], { cwd: folder })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already exists'),
  });
});
