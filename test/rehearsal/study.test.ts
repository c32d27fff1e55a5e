// The published odds study, from a site on loopback to Iceberg tables, by way of the command line.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type RunningSite, serve } from '../../lib/demo/site.ts';
import { describeWithRealData, realData } from '../support/real-data.ts';
import { deploy, type Stack } from './rig/deploy.ts';

const fileNames = { E0: 'PL23', SP1: 'LaLiga23', I1: 'SerieA23', D1: 'Bundesliga23', F1: 'Ligue1' };

describeWithRealData('the study on AWS', () => {
  const files = new Map<string, string>();
  let site: RunningSite;
  let stack: Stack;

  /** On a day of that season, so that its files can still change. */
  async function run() {
    const earlier = stack.athena.queries.length;
    const { code, stdout, stderr } = await stack.pitchlake('run', '--date', '2024-06-03');
    expect(code, stderr).toBe(0);
    const written = stack.athena.queries.slice(earlier).flatMap(({ target }) => target ?? []);
    return { stdout, stderr, written };
  }

  beforeAll(async () => {
    for (const [division, name] of Object.entries(fileNames)) {
      files.set(
        `/mmz4281/2324/${division}.csv`,
        readFileSync(realData('football-data-uk/study-2023-24', `${name}.csv`), 'latin1'),
      );
    }
    site = await serve(({ pathname }) =>
      files.has(pathname) ? { body: Buffer.from(files.get(pathname), 'latin1') } : undefined,
    );
    stack = await deploy({
      sources: { 'football-data-uk': { baseUrl: site.baseUrl, seasons: ['2023/2024'] } },
    });
  });
  afterAll(async () => {
    await stack?.destroy();
    await site?.close();
  });

  it('finds the favourite right in 964 of 1,751 matches', async () => {
    const { stdout, stderr } = await run();
    expect(stdout).toContain('5 files loaded');
    expect(stderr).toMatch(/warning: .*fixtures.csv: the site has no such file/);

    const sql = 'select sum(hits) as hits, sum(matches) as matches from gold.odds_accuracy_by_league';
    const answer = await stack.pitchlake('query', sql, '--format', 'json');
    expect(JSON.parse(answer.stdout)).toEqual([{ hits: 964, matches: 1751 }]);
  });

  it('writes only the record of the run when nothing has changed', async () => {
    const { stdout, written } = await run();
    expect(stdout).toContain('no table changed');
    expect(written).toContain('pitchlake_dev_ops.runs');
    expect(written.filter((table) => !table.startsWith('pitchlake_dev_ops.'))).toEqual([]);
  });

  it('changes just what follows from one corrected score', async () => {
    const path = '/mmz4281/2324/E0.csv';
    files.set(path, files.get(path).replace('Burnley,Man City,0,3,A', 'Burnley,Man City,0,4,A'));
    await run();

    const changes = await stack.query(`
      select table_name, rows_inserted + rows_deleted as rows_moved, rows_updated
      from ops.model_runs
      where run_id = (select max(run_id) from ops.runs) and status = 'published'`);
    const updated = Object.fromEntries(changes.map((row) => [row.table_name, row.rows_updated]));
    expect(changes.filter((row) => row.rows_moved !== 0)).toEqual([]);
    expect(updated).toMatchObject({
      'silver.fact_finished_matches': 1,
      'gold.fact_matches': 1,
      'gold.dim_matches_complete': 1,
      'gold.fact_team_matches': 2,
      'gold.fact_team_performance': 2,
      'gold.fact_head_to_head': 2,
    });
    for (const table of ['gold.dim_teams', 'gold.fact_match_odds', 'gold.odds_accuracy_by_league']) {
      expect(updated).not.toHaveProperty([table]);
    }
    const score =
      "select away_score from gold.dim_matches_complete where home_team = 'Burnley' and away_team = 'Man City'";
    expect(await stack.query(score)).toEqual([{ away_score: 4 }]);
  });

  it('lists the tables with their row counts', async () => {
    const { stdout, stderr } = await stack.pitchlake('tables', '--format', 'json');
    expect(JSON.parse(stdout || '[]'), stderr).toContainEqual(
      expect.objectContaining({ table: 'gold.fact_matches', rows: 1751 }),
    );
  });

  it('refuses a query that would write, and explains one that is wrong', async () => {
    expect(await stack.pitchlake('query', 'delete from gold.fact_matches')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('read-only'),
    });
    expect(await stack.pitchlake('query', 'select nothing from gold.fact_matches')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error: COLUMN_NOT_FOUND/),
    });
  });

  it('says how to deploy an environment that is not there', async () => {
    expect(await stack.pitchlake('tables', '--env', 'prod')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('npx cdk deploy --context env=prod'),
    });
  });

  it('made only calls that each role allows', async () => {
    expect(await stack.deniedCalls()).toEqual([]);
  });
});
