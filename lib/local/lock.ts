import { readFile, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { ExpectedError } from '../base/errors.ts';
import { isInUse } from '../engines/duckdb-file.ts';

/**
 * Lets one process at a time change a local lake.
 *
 * Node cannot lock a file, but DuckDB locks each that it opens, and the operating system frees
 * that lock when the process dies. So an empty database is the lock, and none is ever stale.
 */
export async function withLock<Result>(
  folder: string,
  holder: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const lockFile = join(folder, '.lock');
  const holderFile = join(folder, '.lock-holder');
  const take = (): Promise<DuckDBInstance> => DuckDBInstance.create(lockFile, { threads: '1' });
  const lock = await take().catch(async (error) => {
    if (isInUse(error)) {
      const other = await readFile(holderFile, 'utf8').catch(() => 'another process');
      throw new ExpectedError(`The lake ${folder} is locked by ${other}. Try again when that has finished.`);
    }
    // A process that died while creating the file left it unreadable.
    await rm(lockFile, { force: true });
    return take();
  });
  try {
    await writeFile(holderFile, `${holder} (process ${process.pid} on ${hostname()})`);
    return await work();
  } finally {
    await rm(holderFile, { force: true });
    lock.closeSync();
  }
}
