import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sqlFolder } from '../base/package.ts';
import type { QueryResult } from '../base/sql-engine.ts';
import type { Value } from '../base/table.ts';
import { bind, mapTables } from '../models/sql-text.ts';
import type { Lake } from '../pipeline/lake.ts';
import { readHorizon } from './horizon.ts';
import { lastInstantOf, readRunSpans } from './moment.ts';

function ask({ engine }: Lake, file: string, values: Record<string, Value>): Promise<QueryResult> {
  const sql = readFileSync(join(sqlFolder, 'history', file), 'utf8');
  return engine.run(mapTables(bind(sql, values), engine.dialect.tableName));
}

/** What each run changed, in the whole lake or in one table. The newest comes first. */
export async function listHistory(
  lake: Lake,
  table: string | undefined,
  limit: number,
): Promise<Omit<QueryResult, 'bytesScanned'>> {
  const [{ columns, rows }, runs, horizon] = await Promise.all([
    table ? ask(lake, 'table.sql', { table, limit }) : ask(lake, 'runs.sql', { limit }),
    readRunSpans(lake),
    readHorizon(lake),
  ]);
  return {
    columns: [...columns, 'is_restorable'],
    rows: rows.map((row) => ({ ...row, is_restorable: lastInstantOf(runs, String(row.run_id)) >= horizon })),
  };
}
