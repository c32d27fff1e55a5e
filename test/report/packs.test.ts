import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { DuckDbEngine } from '../../lib/engines/duckdb.ts';
import { literal } from '../../lib/models/sql-text.ts';
import { packSql, unpack } from '../../lib/report/packs.ts';
import { scratchFolder } from '../support/lake.ts';

const engine = new DuckDbEngine(scratchFolder(), 'write', console);
afterAll(() => engine.close());

const query = { packBy: ['league'], fields: { name: 'text?', goals: 'number?', is_home: 'boolean' } };

async function roundTrip(rows) {
  const values = rows.map(
    ({ league, name, goals, is_home }) =>
      `(${literal(league)}, ${literal(name)}, cast(${literal(goals === null ? null : String(goals))} as double), ${is_home})`,
  );
  const select = `select * from (values ${values.join(', ')}) as given (league, name, goals, is_home)`;
  const packs = (await engine.run(packSql(select, query))).rows;
  return packs.flatMap(({ pack_key, pack }) =>
    unpack(pack, query).map((row) => ({ league: pack_key || null, ...row })),
  );
}

it('gives back every row under its key, with NULL apart from 0', async () => {
  const row = fc.record({
    league: fc.constantFrom('a', 'b', null),
    name: fc.option(fc.string({ minLength: 1 })),
    goals: fc.option(fc.oneof(fc.constant(0), fc.double({ noNaN: true, noDefaultInfinity: true }))),
    is_home: fc.boolean(),
  });
  const sorted = (rows) => rows.map((item) => JSON.stringify(item)).sort();
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
      expect(sorted(await roundTrip(rows))).toEqual(sorted(rows));
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('keeps a row whole when its text holds tabs and line breaks', async () => {
  const row = { league: 'a', goals: 2, is_home: true };
  expect(await roundTrip([{ ...row, name: 'one\ttwo\r\nthree' }])).toEqual([
    { ...row, name: 'one two three' },
  ]);
});
