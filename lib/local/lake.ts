import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ExpectedError, messageOf, UsageError } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import { keptRowsFolder } from '../base/sql-engine.ts';
import type { Config } from '../config/schema.ts';
import { type Access, DuckDbEngine, databaseFile } from '../engines/duckdb.ts';
import { landingPrefix } from '../landing/batches.ts';
import { FolderStore, temporaryFolder } from '../landing/folder-store.ts';
import type { Graph } from '../models/graph.ts';
import { checkFormat } from '../pipeline/format.ts';
import type { Lake } from '../pipeline/lake.ts';
import { withLock } from './lock.ts';

export interface LocalLake {
  folder: string;
  config: Config;
  graph: Graph;
  log: Log;
}

export async function requireLocalLake(folder: string): Promise<void> {
  if (!(await checkFormat(new FolderStore(folder))) || !existsSync(join(folder, databaseFile))) {
    throw new ExpectedError(
      `There is no lake in ${folder} yet. \`pitchlake run\` or \`pitchlake ingest\` makes one.`,
    );
  }
}

/** Opens the tables of an existing lake, without the right to change them. */
export async function readLocalLake<Result>(
  { folder, log }: Pick<LocalLake, 'folder' | 'log'>,
  access: Exclude<Access, 'write'>,
  work: (engine: DuckDbEngine) => Promise<Result>,
): Promise<Result> {
  await requireLocalLake(folder);
  const engine = new DuckDbEngine(folder, access, log);
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}

/** Opens the lake as its one writer, creating the folder if need be. `holder` is told to whoever finds it locked. */
export async function writeLocalLake<Result>(
  { folder, config, graph, log }: LocalLake,
  holder: string,
  work: (lake: Lake & { engine: DuckDbEngine }) => Promise<Result>,
): Promise<Result> {
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw new UsageError(`Cannot use ${folder} as the lake's folder: ${messageOf(error)}`);
  });
  const store = new FolderStore(folder);
  await checkFormat(store);
  return withLock(folder, holder, async () => {
    await mkdir(join(folder, keptRowsFolder), { recursive: true });
    const engine = new DuckDbEngine(folder, 'write', log);
    try {
      return await work({ store, engine, config, graph, log });
    } finally {
      await engine.close();
      // A killed run's half-written files and batches go too, as do the empty folders of this run's.
      const leftovers = [temporaryFolder, ...graph.models.map(landingPrefix)];
      await Promise.all(leftovers.map((name) => rm(join(folder, name), { recursive: true, force: true })));
    }
  });
}
