import { describe, expect, it } from 'vitest';
import { originsOfOutputs } from '../../lib/lineage/resolve.ts';
import { withParser } from '../../lib/lineage/syntax.ts';

const columns = { 'gold.t': ['k', 'a', 'b'], 'gold.u': ['k', 'c'] };
const tableNamed = (name) => ({ name, columns: columns[name].map((column) => ({ name: column })) });

async function originsOfX(sql) {
  const origins = originsOfOutputs(await withParser((parse) => parse(sql)), tableNamed).get('x');
  return origins.sort().join(' ').replaceAll('gold.', '');
}

describe('the origins of a column', () => {
  it.each([
    [
      'an expression',
      'select case when a > 0 then cast(b as double) end as x from gold.t where k = 1',
      't.a t.b',
    ],
    ['any letter case', 'SELECT T."A" AS X FROM Gold.T', 't.a'],
    ['a constant', "select 'a' || cast(current_date as varchar) as x from gold.t", ''],
    ['a join', 'select c + m.k as x from gold.t as m join gold.u on u.k = m.k', 't.k u.c'],
    ['a join with using', 'select k as x from gold.t full join gold.u using (k)', 't.k u.k'],
    [
      'steps and stars',
      'with s (y) as (select b from gold.t), r as (select s.*, 1 as z from s) select y as x from r',
      't.b',
    ],
    ['a step named like a table', 'with t as (select b as a from gold.t) select a as x from t', 't.b'],
    [
      'a union, by position',
      'select a as x, b from gold.t union all select k, c as x from gold.u',
      't.a u.k',
    ],
    ['an except', 'select a as x from gold.t except select c from gold.u', 't.a'],
    ['a count of rows', 'select count(*) as x from (select a from gold.t) as s', 't.*'],
    ['a filtered count', 'select count(*) filter (where a > 0) as x from gold.t', 't.a'],
    [
      'a named window',
      'select sum(a) over w as x from gold.t window w as (partition by k order by b)',
      't.a t.b t.k',
    ],
    ['a correlated subquery', 'select (select max(c + a + k) from gold.u) as x from gold.t', 't.a u.c u.k'],
    ['in', 'select a in (select c from gold.u) as x from gold.t', 't.a u.c'],
    ['exists', 'select exists (select 1 from gold.u where c = a) as x from gold.t', 'u.*'],
    ['unnest', "select x from gold.t cross join unnest(split(b, ',')) with ordinality as e (x, n)", 't.b'],
    [
      'values',
      'select case n when 1 then a end as x from gold.t cross join (values (1), (2)) as v (n)',
      't.a',
    ],
    ['a lambda', 'select transform(b, a -> a + k) as x from gold.t', 't.b t.k'],
    ['a field', 'select t.a.b as x from gold.t', 't.a'],
    [
      'a recursion',
      'with recursive r (x, y, z) as (select k, a, b from gold.t union all select y, z, z from r) select x from r',
      't.a t.b t.k',
    ],
  ])('are followed through %s', async (_, sql, expected) => {
    expect(await originsOfX(sql)).toBe(expected);
  });

  it.each([
    ['select d as x from gold.t', 'No input has a column d.'],
    ['select a as x from t', 't needs its layer'],
    ['select from from', 'syntax error'],
  ])('are not guessed for %s', async (sql, message) => {
    await expect(originsOfX(sql)).rejects.toThrow(message);
  });
});
