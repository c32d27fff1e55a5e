import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import pMap from 'p-map';
import { flatName, type Table } from '../base/table.ts';
import { deleteAll, type FileStore } from './file-store.ts';

const compress = promisify(gzip);
/** A gzipped file is read by one thread, so a large batch is split. */
const linesPerFile = 20_000;

/** The folder that holds all of a table's batches. */
export function landingPrefix(table: Table): string {
  return `landing/${flatName(table.name)}/`;
}

export function batchPrefix(table: Table, batch: string): string {
  return `${landingPrefix(table)}batch=${batch}/`;
}

function* inFiles(lines: Iterable<string>): Generator<string> {
  let file: string[] = [];
  for (const line of lines) {
    if (file.length === linesPerFile) {
      yield file.join('\n');
      file = [];
    }
    file.push(line);
  }
  // Even an empty batch gets a file, because DuckDB refuses a pattern that matches none.
  yield file.join('\n');
}

/**
 * Writes lines of JSON where the SQL engine can read them, for as long as `use` takes.
 * Each call has a batch of its own, so a retried step never reads half of an earlier attempt.
 */
export async function withBatch<Result>(
  store: FileStore,
  table: Table,
  lines: Iterable<string>,
  use: (batch: string) => Promise<Result>,
): Promise<Result> {
  const batch = randomUUID();
  const write = async (text: string, index: number): Promise<string> => {
    // Athena fails on a file without a record, but passes over one whose name starts with `_`.
    const key = `${batchPrefix(table, batch)}${text ? index : '_empty'}.jsonl${store.isOnDisk ? '' : '.gz'}`;
    await store.put(key, store.isOnDisk ? text : await compress(`${text}\n`, { level: 1 }));
    return key;
  };
  const keys = await pMap(inFiles(lines), write, { concurrency: 3 });
  try {
    return await use(batch);
  } finally {
    await deleteAll(store, keys);
  }
}
