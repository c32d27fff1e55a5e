import { cpSync, readFileSync } from 'node:fs';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { openProblems } from '../../lib/health/overview.ts';
import { rules } from '../../lib/health/problem.ts';
import { readHealthState } from '../../lib/health/state.ts';
import { FolderStore } from '../../lib/landing/folder-store.ts';
import { cli } from '../support/cli.ts';
import { TestLake } from '../support/lake.ts';
import { seasonFile, setClock } from '../support/seasons.ts';

const select = [
  'silver.fact_finished_matches',
  'silver.fact_calendar',
  'silver.fact_statistics',
  'silver.fact_odds',
];
const healthy = new TestLake();
const without = (row, pattern) =>
  Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, pattern.test(name) ? '' : cell]));
const rulesOf = ({ problems }) => problems.map(({ rule }) => rule);
const status = (lake, ...args) => cli(['status', '--lake', lake.folder, ...args]);
const load = (lake, edit) => lake.ingest({ 'E0.csv': seasonFile('E0', edit) }, { select });

/** A lake with all but the last matchday of a season. */
function copyOfHealthy(config) {
  const lake = new TestLake(config);
  cpSync(healthy.folder, lake.folder, { recursive: true });
  return lake;
}

beforeAll(() => load(healthy, (row, index) => index < 85 && row));
afterEach(() => vi.useRealTimers());

describe('a healthy lake', () => {
  it('has no problem after a matchday, a correction and another league', async () => {
    const lake = copyOfHealthy();
    const matchday = await load(lake, (row, index) => (index === 3 ? { ...row, HS: '' } : row));
    const league = await lake.ingest({ 'SP1.csv': seasonFile('SP1') });
    expect([matchday.problems, league.problems]).toEqual([[], []]);

    expect(await status(lake)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The lake is healthy'),
    });
    const rows = await lake.query("select * from ops.pipeline_health where status <> 'unused'");
    expect(rows).toMatchObject([
      { source: 'football-data-uk', status: 'healthy', bronze_rows: 180, problems: null },
    ]);
    expect(rows[0].gold_rows).toBeGreaterThan(180);
    expect(rows[0].gold_updated_at > rows[0].bronze_updated_at).toBe(true);

    // Counted slice by slice over three runs, and here at once.
    const [{ truth }] = await lake.query(
      'select 100e0 * count_if(total_shots_home is null) / count(*) as truth from silver.fact_statistics',
    );
    const recorded = await lake.query(
      "select null_pct from ops.null_shares where table_name = 'silver.fact_statistics' and column_name = 'total_shots_home' order by run_id",
    );
    expect(recorded.map((row) => row.null_pct)).toEqual([0, 100 / 90, truth]);
    const described = await cli([
      'tables',
      'silver.fact_statistics',
      '--format',
      'json',
      '--lake',
      lake.folder,
    ]);
    expect(JSON.parse(described.stdout)).toContainEqual(
      expect.objectContaining({ column: 'total_shots_home', null_pct: 0.56 }),
    );
  });
});

describe('a rule fires, alone, on', () => {
  it.each([
    ['emptier', 'total_shots_home (0% null, now 100%)', (row) => without(row, /^HS$/)],
    [
      'emptier',
      'corners_home (0% null, now 100%)',
      (row, index) => (index < 85 ? row : without(row, /^HC$/)),
    ],
    ['volume_drop', 'silver.fact_odds lost 680 of its 680 rows', (row) => without(row, /^(B365|BW|PS|WH)/)],
    ['short_file', 'has 20 records, and lacks 65', (row, index) => index < 20 && row],
    ['new_columns', '1 new column: Weather', (row) => ({ ...row, Weather: 'rain' })],
    [
      'keyless_rows',
      'empty in 20% of the rows',
      (row, index) => (index % 5 ? row : { ...row, HomeTeam: '' }),
    ],
  ])('%s: %s', async (rule, message, edit) => {
    const { problems } = await load(copyOfHealthy(), edit);
    expect(problems.map((problem) => [problem.rule, problem.message.toLowerCase()])).toEqual([
      [rule, expect.stringContaining(message.toLowerCase())],
    ]);
  });

  it('lost_in_silver: rows that a check drops', async () => {
    const spoilt = seasonFile('SP1', (row, index) => (index % 10 ? row : { ...row, FTHG: -1 }));
    expect((await copyOfHealthy().ingest({ 'SP1.csv': spoilt }, { select })).problems).toMatchObject([
      { rule: 'lost_in_silver', message: expect.stringContaining('only 94.9% of the 175 keys') },
    ]);
  });

  it('required_null: a declared column, until a whole copy mends it', async () => {
    const lake = copyOfHealthy();
    const spoilt = (row, index) => (index % 2 ? row : without(row, /^FT/));
    const { problems } = await lake.ingest({ 'SP1.csv': seasonFile('SP1', spoilt) }, { select });
    expect(problems).toMatchObject([{ rule: 'required_null', parts: ['fthg', 'ftag'] }]);
    expect(await status(lake)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/ERROR required_null.*fthg \(25.7%\)/),
    });
    expect(JSON.parse((await status(lake, '--format', 'json')).stdout)).toContainEqual(
      expect.objectContaining({ source: 'football-data-uk', status: 'failing' }),
    );
    expect(rulesOf(await lake.ingest({ 'SP1.csv': seasonFile('SP1') }, { select }))).toEqual([]);
  });

  it('required_null: a column that the configuration names', async () => {
    const requiring = (column) => ({
      health: { requiredColumns: [`silver.fact_finished_matches.${column}`] },
    });
    expect(rulesOf(await copyOfHealthy(requiring('referee')).run({ select }))).toEqual(['required_null']);
    expect(() => new TestLake(requiring('refere'))).toThrow(
      'Did you mean "silver.fact_finished_matches.referee"?',
    );
  });

  it('failed: a load, or a refused file, until the next run', async () => {
    const lake = copyOfHealthy();
    const refused = await lake.ingest({ 'notes.csv': 'item,price\nmilk,2\n' }, { select });
    expect(refused.problems).toMatchObject([
      { rule: 'failed', message: expect.stringContaining('notes.csv was refused') },
    ]);

    const column = 'alter table bronze.football_data_uk_results alter column origin type';
    await lake.tamper(`${column} integer using 0`);
    expect((await load(lake)).problems).toMatchObject([{ rule: 'failed', subject: 'football-data-uk' }]);
    await lake.tamper(`${column} varchar`);
    expect(rulesOf(await lake.run({ select }))).toEqual([]);
  });

  it('failed: a table that is not published, until it is', async () => {
    const lake = copyOfHealthy({
      checks: { 'silver.fact_finished_matches.result_agrees_with_goals': 'fail' },
    });
    const { problems } = await load(lake, (row) => ({ ...row, FTR: 'H' }));
    expect(problems).toMatchObject([{ rule: 'failed', subject: 'silver.fact_finished_matches' }]);
    expect((await status(lake)).stdout).toMatch(/fact_finished_matches +result_agrees_with_goals +fail/);
    expect(rulesOf(await lake.run({ select: ['silver.competitions'] }))).toEqual(['failed']);
    expect(rulesOf(await load(lake))).toEqual([]);
  });
});

describe('a drop in volume', () => {
  const dropOdds = (lake) => load(lake, (row) => without(row, /^(B365|BW|PS|WH)/));

  it('stays open over later runs, and ends when the rows are back', async () => {
    const lake = copyOfHealthy();
    await dropOdds(lake);
    expect(rulesOf(await lake.run({ select }))).toEqual(['volume_drop']);
    expect(rulesOf(await load(lake))).toEqual([]);
  });

  it('lapses after three days, or ends with a restore', async () => {
    const lake = copyOfHealthy();
    const instant = new Date().toISOString();
    await dropOdds(lake);
    setClock(Date.now() + 3.1 * 86_400_000);
    expect(openProblems(lake.config, await readHealthState(new FolderStore(lake.folder)))).toEqual([]);
    vi.useRealTimers();
    expect(rulesOf(await lake.run({ select, restore: { instant, sources: ['football-data-uk'] } }))).toEqual(
      [],
    );
  });
});

it('docs/operations.md says what to do for each alert', () => {
  const sections = readFileSync('docs/operations.md', 'utf8').split(/^##+ /m);
  for (const rule of [...Object.keys(rules), 'broke_off', 'overdue']) {
    expect(
      sections.find((section) => section.startsWith(`\`${rule}\``)),
      rule,
    ).toContain('**What to do.**');
  }
});
