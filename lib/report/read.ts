import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pMap from 'p-map';
import { sqlFolder } from '../base/package.ts';
import type { SqlEngine } from '../base/sql-engine.ts';
import type { Graph } from '../models/graph.ts';
import { mapTables, tablesIn } from '../models/sql-text.ts';
import type { Content } from './content.ts';
import { type Packs, packSql } from './packs.ts';
import { type Query, queries } from './queries.ts';

/** Well within the 20 queries at once that Athena allows in its smallest regions. */
const concurrency = 6;

export async function sqlOf(name: string, query: Query): Promise<string> {
  return packSql(await readFile(join(sqlFolder, 'report', `${name}.sql`), 'utf8'), query);
}

/** A query gives no rows if the lake lacks one of its tables. */
export async function readContent(engine: SqlEngine, graph: Graph): Promise<Content> {
  const existing = await engine.describeTables();
  const read = async ([name, query]: [string, Query]): Promise<[string, Packs]> => {
    const sql = await sqlOf(name, query);
    if (!tablesIn(sql).every((table) => existing.has(table))) return [name, {}];
    const { rows } = await engine.run(mapTables(sql, engine.dialect.tableName));
    return [name, Object.fromEntries(rows.map((row) => [row.pack_key ?? '', row.pack]))];
  };
  return {
    packs: Object.fromEntries(await pMap(Object.entries(queries), read, { concurrency })) as Content['packs'],
    graph: graph.models.map(({ name, description, inputs }) => ({ name, description, inputs })),
  };
}
