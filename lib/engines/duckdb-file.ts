import { setTimeout as sleep } from 'node:timers/promises';
import { DuckDBInstance } from '@duckdb/node-api';
import { ExpectedError, messageOf } from '../base/errors.ts';
import type { Log } from '../base/log.ts';

import { literal } from '../models/sql-text.ts';

export const catalogName = 'pitchlake';

/** Threads share out a table by row groups, and at the default size most tables here would have only one or two. */
export const fileLayout = "storage_version 'v1.4.0', row_group_size 16384";

const patienceMs = 120_000;
const settings = { autoinstall_known_extensions: 'false' };

/** Only ATTACH takes a layout. */
async function openToWrite(path: string): Promise<DuckDBInstance> {
  const instance = await DuckDBInstance.create(':memory:', {
    ...settings,
    // Past the limit DuckDB spills to disk. The threshold leaves one checkpoint, at the end of the run.
    memory_limit: '768MB',
    preserve_insertion_order: 'false',
    temp_directory: `${path}.tmp`,
    checkpoint_threshold: '1GB',
  });
  const connection = await instance.connect();
  try {
    await connection.run(`attach ${literal(path)} as ${catalogName} (type duckdb, ${fileLayout})`);
    return instance;
  } catch (error) {
    instance.closeSync();
    throw error;
  } finally {
    connection.closeSync();
  }
}

function openToRead(path: string): Promise<DuckDBInstance> {
  return DuckDBInstance.create(path, { ...settings, access_mode: 'read_only' });
}

/** Whether DuckDB refused a file because another process has it open. */
export function isInUse(error: unknown): boolean {
  return /Could not set lock|used by another process|already open/i.test(messageOf(error));
}

/** DuckDB allows one writer or many readers, so a query and a build wait for each other. */
export async function openWhenFree(path: string, isWriter: boolean, log: Log): Promise<DuckDBInstance> {
  const deadline = Date.now() + patienceMs;
  for (let attempt = 1; ; attempt++) {
    try {
      return await (isWriter ? openToWrite(path) : openToRead(path));
    } catch (error) {
      if (!isInUse(error)) throw new ExpectedError(`Cannot open ${path}: ${messageOf(error)}`);
      const holder = /held in (.*?\(PID \d+\))/.exec(messageOf(error))?.[1] ?? 'another program';
      if (Date.now() > deadline)
        throw new ExpectedError(`${path} is open in ${holder}. Close it there and try again.`);
      if (attempt === 5) log.info(`Waiting for ${holder} to let go of ${path}`);
      await sleep(200);
    }
  }
}
