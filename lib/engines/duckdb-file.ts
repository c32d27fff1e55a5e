import { setTimeout as sleep } from 'node:timers/promises';
import { DuckDBInstance } from '@duckdb/node-api';
import { ExpectedError, messageOf } from '../base/errors.ts';
import type { Log } from '../base/log.ts';

const patienceMs = 120_000;

/** Whether DuckDB refused a file because another process has it open. */
export function isInUse(error: unknown): boolean {
  return /Could not set lock|used by another process|already open/i.test(messageOf(error));
}

/** DuckDB allows one writer or many readers, so a query and a build wait for each other. */
export async function openWhenFree(
  path: string,
  options: Record<string, string>,
  log: Log,
): Promise<DuckDBInstance> {
  const deadline = Date.now() + patienceMs;
  for (let attempt = 1; ; attempt++) {
    try {
      return await DuckDBInstance.create(path, options);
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
