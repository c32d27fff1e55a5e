// DuckDB never sees these statements, and the rehearsal has to translate them, so they are kept to be read.
import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../lib/config/load.ts';
import { athenaDialect, commentOf } from '../../lib/engines/athena-dialect.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { readNamedQueries } from '../../lib/models/named-queries.ts';
import { statementsOf } from '../../lib/models/statements.ts';
import { queries } from '../../lib/report/queries.ts';
import { sqlOf } from '../../lib/report/read.ts';
import { translate } from '../rehearsal/rig/athena-statements.ts';

const dialect = athenaDialect('dev', 'bucket');
const graph = compileGraph(parseConfig({}));

const column = (name, type, description) => ({ name, type, description });
const table = {
  name: 'gold.kick_offs',
  description: 'A start of play.',
  partitionBy: ['season'],
  columns: [
    column('kick_off_id', 'bigint', "The referee's number\nfor it, as in a\\b."),
    column('season', 'string', 'Such as 2023/2024.'),
    column('date', 'date', 'A word that DDL reserves.'),
    column('minute', 'integer', 'From 0.'),
    column('wind_speed', 'double', 'In São Paulo, 0–30 m/s.'),
    column('is_retaken', 'boolean', 'Whether it was taken again.'),
    column('taken_at', 'timestamp', 'In UTC.'),
  ],
};

const inCatalog = table.columns.map((each) => ({ ...each, description: commentOf(each) }));

async function expectGolden(name, statements) {
  for (const statement of statements) translate(statement);
  await expect(statements.map((statement) => `${statement};\n`).join('\n')).toMatchFileSnapshot(
    `golden/${name}.sql`,
  );
}

describe("Athena's dialect", () => {
  it('creates a table with its comments and partitions', () =>
    expectGolden('create-table', dialect.prepareTable(table)));

  it('adds the columns that a table lacks, and rewords a comment that has changed', () => {
    const columns = inCatalog
      .slice(1, 6)
      .map((each) => (each.name === 'minute' ? { ...each, description: 'From 1.' } : each));
    return expectGolden('alter-table', dialect.prepareTable(table, { columns }));
  });

  it('leaves a table that is up to date alone', () => {
    expect(dialect.prepareTable(table, { columns: inCatalog })).toEqual([]);
  });

  it('stages, audits and merges a model', () => {
    const parts = [
      {
        file: 'kick_offs.sql',
        sql: 'select 1 as kick_off_id, season from gold.dim_seasons',
        columns: table.columns.slice(0, 2),
      },
    ];
    const model = {
      ...table,
      columns: parts[0].columns,
      kind: 'sql',
      key: ['kick_off_id'],
      sliceBy: [],
      inputs: [],
      checks: [],
      parts,
    };
    return expectGolden(
      'publish',
      statementsOf({ model, graph, dialect, slices: 'all', today: '2024-05-19' }).slice(1),
    );
  });
});

describe("Athena's grammar and list of functions", () => {
  it.for(graph.models)('allow the statements of $name', (model) => {
    for (const statement of statementsOf({ model, graph, dialect, slices: 'all', today: '2024-05-19' })) {
      expect(() => translate(statement)).not.toThrow();
    }
  });

  it.for(readNamedQueries())('allow the query $name', ({ sql }) => {
    expect(() => translate(sql)).not.toThrow();
  });

  it.for(Object.entries(queries))("allow the report's query %s", async ([name, query]) => {
    const sql = await sqlOf(name, query);
    expect(() => translate(sql)).not.toThrow();
  });

  it('refuse a function that only a newer Trino has', () => {
    expect(() => translate('with t (a) as (select any_value(x) from u) select a from t')).toThrow(
      "'any_value'",
    );
  });
});
