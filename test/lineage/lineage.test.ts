import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseConfig } from '../../lib/config/load.ts';
import { deriveLineage } from '../../lib/lineage/derive.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { cli } from '../support/cli.ts';
import { TestLake, writeFiles } from '../support/lake.ts';

const header = 'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HS,AS';
const played = 'E0,12/08/2023,Ashford,Brayton,4,0,H,9,3';

describe('the lineage of the models', () => {
  it('follows the SQL of every built-in one', async () => {
    const warnings = [];
    await deriveLineage(compileGraph(parseConfig({})), (message) => warnings.push(message));
    expect(warnings).toEqual([]);
  });

  it('says so when it cannot follow one, and names its tables', async () => {
    const [file] = writeFiles({
      'odd.sql': 'select no_such_column as season from gold.dim_seasons',
      'odd.yml': 'description: Odd.\nkey: [season]\ncolumns:\n  season:',
    });
    const warnings = [];
    const graph = compileGraph(parseConfig({ models: dirname(file) }));
    const links = await deriveLineage(graph, (message) => warnings.push(message));
    expect(warnings).toEqual([expect.stringMatching(/gold.odd.*no_such_column/)]);
    expect(links.filter((link) => link.table_name === 'gold.odd')).toMatchObject([
      { source_table: 'gold.dim_seasons', source_column: '*', derivation: 'untraced' },
    ]);
  });
});

describe('a lake', () => {
  const lake = new TestLake();
  beforeAll(async () => {
    await lake.ingest({ 'first.csv': `${header}\n${played}\nE0,19/08/2023,Brayton,Corby,1,0,H,5,5\n` });
    await lake.ingest({ 'second.csv': `${header}\n${played}\nE0,19/08/2023,Brayton,Corby,2,0,H,5,5\n` });
  });

  const sourcesOf = (table, column) =>
    lake.query(`select source_table, source_column, derivation from ops.lineage
      where table_name = '${table}' and column_name = '${column}'`);

  it('has the links in ops.lineage', async () => {
    expect(await sourcesOf('silver.fact_finished_matches', 'home_score')).toContainEqual({
      source_table: 'bronze.football_data_uk_results',
      source_column: 'fthg',
      derivation: 'sql',
    });
  });

  it('links a computed column to its inputs as a whole', async () => {
    expect(await sourcesOf('silver.team_identities', 'team_id')).toContainEqual({
      source_table: 'silver.team_names',
      source_column: '*',
      derivation: 'code',
    });
  });

  it('traces a corrected match to the line of the raw file that corrected it', async () => {
    const records = await lake.named('trace-match', { team: 'brayton', date: '2023-08-19' });
    expect(records.map(({ content }) => content)).toEqual(['result', 'statistics']);
    const [{ match_id, origin, raw_file, line }] = records;
    expect(origin).toMatch(/second.csv$/);
    expect(readFileSync(join(lake.folder, raw_file), 'utf8').split('\n')[line - 1]).toContain('Corby,2,0');
    expect(await lake.named('trace-match', { match: match_id })).toEqual(records);
  });
});

describe('pitchlake lineage', () => {
  it('shows a column back to bronze and on to what uses it, with no lake', async () => {
    const { stdout } = await cli(['lineage', 'fact_matches.home_score']);
    const [upstream, downstream] = stdout.split('Used by');
    expect(upstream).toMatch(/^ {6}bronze.football_data_uk_results.fthg$/m);
    expect(upstream).not.toContain('ftag');
    expect(downstream).toContain('gold.fact_team_performance.total_points');
  });

  it("gives a table's neighbours as rows", async () => {
    const rows = JSON.parse((await cli(['lineage', 'gold.fact_match_odds', '--format', 'json'])).stdout);
    const direct = rows
      .filter(({ depth }) => depth === 1)
      .map((row) => `${row.source_table} > ${row.table_name}`);
    expect(direct).toContain('silver.fact_odds > gold.fact_match_odds');
    expect(direct).toContain('gold.fact_match_odds > gold.odds_calibration');
  });

  it('suggests the column that was meant', async () => {
    const { code, stderr } = await cli(['lineage', 'gold.fact_matches.home_scor']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "home_score"?')]);
  });
});
