import pMap from 'p-map';
import { UsageError } from '../base/errors.ts';
import { layerOf } from '../base/table.ts';
import type { Model } from '../models/model.ts';
import { mapTables, tablesIn, withoutComments, withoutStringsOrComments } from '../models/sql-text.ts';
import { fromKeptRows } from '../pipeline/kept-rows.ts';
import type { Lake } from '../pipeline/lake.ts';
import { fromSnapshots } from './snapshots.ts';

const clauses =
  'where|group|order|having|limit|offset|fetch|window|qualify|union|intersect|except|on|using|' +
  'join|inner|left|right|full|cross|natural|semi|anti|asof|positional|select|tablesample|pivot|unpivot';
const startsWithAlias = new RegExp(`^\\s+(?!(${clauses})\\b)["\\w]`, 'i');
/** Such as `pitchlake.gold.x` or `pitchlake_dev_gold.x`, which would be read as they are now. */
const longName = /(\.|\bpitchlake_\w+_)"?(bronze|silver|gold)"?\./i;

function relationAt({ store, engine }: Lake, model: Model, instant: string): Promise<string> {
  const { keptRows } = engine.dialect;
  return keptRows ? fromKeptRows(store, keptRows, model, instant) : fromSnapshots(engine, model, instant);
}

/** Rewrites a query to read the tables as they were. Those of ops are logs, and are read as they are. */
export async function asOf(lake: Lake, sql: string, instant: string): Promise<string> {
  if (longName.test(withoutStringsOrComments(sql))) {
    throw new UsageError('With --as-of, name each table by its layer alone, as in gold.fact_matches.');
  }
  const tables = tablesIn(sql).filter((name) => layerOf(name) !== 'ops');
  const relations = new Map(
    await pMap(
      tables,
      async (name) => [name, await relationAt(lake, lake.graph.get(name), instant)] as const,
      {
        concurrency: 4,
      },
    ),
  );
  return mapTables(withoutComments(sql), (name, rest) => {
    const relation = relations.get(name);
    if (!relation) return lake.engine.dialect.tableName(name);
    // A subquery has no name, and the query may use the table's before a column.
    const shortName = name.slice(name.indexOf('.') + 1);
    if (rest.startsWith('.')) return shortName;
    return startsWithAlias.test(rest) ? relation : `${relation} as ${shortName}`;
  });
}
