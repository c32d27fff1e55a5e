import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../lib/config/load.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { TestLake, writeFiles } from '../support/lake.ts';

const results = `Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR
E0,12/08/2023,Ashford,Brayton,4,0,H
E0,19/08/2023,Brayton,Ashford,1,0,H
`;

/** The example of the manual, so that it is known to work. */
const manual = readFileSync(join(import.meta.dirname, '../../docs/own-models.md'), 'utf8');
const sql = /```sql\n(.*?)```/s.exec(manual)[1];
const declaration = /```yaml\n(# models\/.*?)```/s.exec(manual)[1];

function folderOf(files) {
  return dirname(writeFiles(files)[0]);
}

describe("a user's own models", () => {
  it('are built, checked, traced and kept up to date like any other', async () => {
    const models = folderOf({
      'big_wins.sql': sql,
      'big_wins.yml': declaration,
      // As a Windows editor saves them, and reading another own model.
      'totals.sql':
        '\ufeffselect season, count(*) as wins\r\nfrom gold.big_wins\r\ngroup by season; -- done\r\n',
      'totals.yaml': `description: A season.
key: [season]
columns: { season: , wins: integer | Big wins. }
checks: { wins_are_many: { severity: warn, description: There are two. } }`,
      'checks/wins_are_many.sql': 'select season as problem from gold.totals where wins < 2',
      '._totals.sql': '\0',
    });
    const lake = new TestLake({ models });
    const first = await lake.ingest({ 'E0.csv': results });
    expect(first.failures).toEqual([]);
    expect(first.warnings).toEqual([expect.stringContaining('gold.totals: wins_are_many')]);
    expect(await lake.query('select winner, margin from gold.big_wins')).toEqual([
      { winner: 'Ashford', margin: 4 },
    ]);
    const sourceOfWins =
      "select source_table from ops.lineage where table_name = 'gold.totals' and column_name = 'wins'";
    expect(await lake.value(sourceOfWins)).toBe('gold.big_wins');

    writeFileSync(join(models, 'big_wins.sql'), sql.replace('>= 3', '>= 1'));
    lake.configure({ models });
    expect((await lake.run()).changed).toEqual(['gold.big_wins', 'gold.totals']);
    expect(await lake.value('select wins from gold.totals')).toBe(2);

    writeFileSync(join(models, 'big_wins.sql'), sql.replace('home_score', 'home_goals'));
    lake.configure({ models });
    expect((await lake.run()).failures).toEqual([
      expect.stringMatching(/gold.big_wins was not published.*home_goals/s),
    ]);
    expect(await lake.value('select count(*) from gold.big_wins')).toBe(2);
  });

  it('are found beside the configuration file, wherever the command runs', () => {
    const [file] = writeFiles({
      'project/pitchlake.yaml': 'environments: { prod: { models: sql/mine } }',
      'project/sql/mine/big_wins.sql': sql,
      'project/sql/mine/big_wins.yml': declaration,
    });
    expect(compileGraph(loadConfig(file, 'prod')).get('big_wins').name).toBe('gold.big_wins');
    expect(() => compileGraph(loadConfig(file, 'dev')).get('big_wins')).toThrow('There is no table');
  });

  it.each([
    [{ 'a.sql': sql }, /a.sql needs a .yml file/],
    [{ 'a.yml': declaration }, /a.sql is missing/],
    [{ 'Big Wins.sql': sql, 'Big Wins.yml': declaration }, /must be lower-case/],
    [{ 'fact_matches.sql': sql, 'fact_matches.yml': declaration }, /a built-in table has that name/],
    [{ 'a.sql': 'select 1 from gold.fact_matchs', 'a.yml': declaration }, /Did you mean "gold.fact_matches"/],
    [{ 'a.sql': 'select 1 from ops.runs', 'a.yml': declaration }, /written after the models are built/],
    [{ 'a.yml': `${declaration}computed_from: []` }, /computed_from is for built-in models/],
  ])('are refused before any statement runs (%#)', (files, message) => {
    expect(() => new TestLake({ models: folderOf(files) })).toThrow(message);
  });

  it('need their folder to exist', () => {
    expect(() => new TestLake({ models: 'no-such-folder' })).toThrow(
      /no-such-folder, and there is no such folder/,
    );
  });
});
