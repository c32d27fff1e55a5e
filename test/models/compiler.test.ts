import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../lib/config/load.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { enforceConventions } from '../../lib/models/conventions.ts';
import { readModels } from '../../lib/models/declarations.ts';
import { Graph } from '../../lib/models/graph.ts';
import { bind, mapTables, tablesIn } from '../../lib/models/sql-text.ts';
import { writeFiles } from '../support/lake.ts';

const yml = (columns = '') => `description: A row.\nkey: [team_id]\ncolumns:\n  team_id:\n${columns}`;

function compile(files) {
  const folder = dirname(writeFiles(files)[0]);
  const models = readModels(folder, 'gold', folder);
  models.forEach(enforceConventions);
  return new Graph(models);
}

describe('the compiler', () => {
  it('orders models by what they read, and selects what a table is made from', () => {
    const graph = compile({
      'a.yml': yml(),
      'a.sql': 'select team_id from gold.b join gold.c using (team_id)',
      'b.yml': yml(),
      'b.sql': 'select team_id from gold.c',
      'c.yml': yml(),
      'c.sql': "select 'gold.a' as team_id -- not gold.b",
    });
    expect(graph.levels()).toEqual([['gold.c'], ['gold.b'], ['gold.a']]);
    expect(graph.levels(['b'])).toEqual([['gold.c'], ['gold.b']]);
  });

  it("gives a source's part the columns that its final select names", () => {
    const graph = compile({
      'a.yml': yml('  team:\n  season:\n'),
      'a/one.sql':
        'with t as (\n  select team, season from x\n)\nselect\n  lower(team) as team_id,\n  season\nfrom t',
    });
    expect(graph.get('a').parts[0].columns.map(({ name }) => name)).toEqual(['team_id', 'season']);
  });

  it.each([
    [
      'a cycle',
      { 'a.yml': yml(), 'a.sql': 'select * from gold.b', 'b.yml': yml(), 'b.sql': 'select * from gold.a' },
      /gold.a -> gold.b -> gold.a/,
    ],
    [
      'an unknown table',
      { 'teams.yml': yml(), 'teams.sql': 'select * from gold.team' },
      /teams.sql reads gold.team.*"gold.teams"/,
    ],
    ['a SELECT without a declaration', { 'a.sql': 'select 1' }, /a.sql needs a .yml/],
    ['a column without a description', { 'a.yml': yml('  colour:\n'), 'a.sql': 'select 1' }, /colour needs/],
    [
      'a type that the name does not promise',
      { 'a.yml': yml('  is_big: integer | Big.\n'), 'a.sql': 'select 1' },
      /is_big promises boolean/,
    ],
  ])('refuses %s', (_, files, message) => {
    expect(() => compile(files)).toThrow(message);
  });

  it.each([
    [{ 'silver.fact_odds.prices_exceed_one': 'warn' }, /only be made stricter/],
    [{ 'silver.fact_odds.price_exceed_one': 'fail' }, /Did you mean "silver.fact_odds.prices_exceed_one"/],
    [{ 'gold.dim_seasons.round_robin_is_complete': 'drop' }, /not drop/],
  ])('refuses the override %j', (checks, message) => {
    expect(() => compileGraph(parseConfig({ checks }))).toThrow(message);
  });
});

describe('SQL text', () => {
  it('has its tables renamed outside strings and comments', () => {
    const sql = `select 'gold.a' from GOLD.a, "silver"."b", marigold.c -- it's gold.d`;
    expect(tablesIn(sql)).toEqual(['gold.a', 'silver.b']);
    expect(mapTables(sql, (name) => `dev_${name}`)).toBe(
      `select 'gold.a' from dev_gold.a, dev_silver.b, marigold.c -- it's gold.d`,
    );
  });

  it('takes a parameter as text, whatever it holds', () => {
    expect(bind("select :team, :season, ':team', 1::text", { team: "x'; drop table :season --" })).toBe(
      "select 'x''; drop table :season --', null, ':team', 1::text",
    );
  });
});
