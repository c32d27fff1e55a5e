import { userInfo } from 'node:os';
import type { Log } from '../base/log.ts';
import type { SqlEngine } from '../base/sql-engine.ts';
import { loadConfig } from '../config/load.ts';
import type { FileStore } from '../landing/file-store.ts';
import { FolderStore } from '../landing/folder-store.ts';
import { type LocalLake, readLocalLake } from '../local/lake.ts';
import { compileGraph } from '../models/compile.ts';
import type { Lake } from '../pipeline/lake.ts';
import { type CommonOptions, defaultLake } from './options.ts';
import { withTerminalLog } from './terminal-log.ts';

export function localLakeOf(options: CommonOptions, log: Log): LocalLake {
  const config = loadConfig(options.config, options.env);
  return { folder: options.lake ?? defaultLake, config, graph: compileGraph(config), log };
}

/** Opens the tables of the local lake, or with `--aws` those of the deployed one, for queries only. */
export async function readTables<Result>(
  options: CommonOptions,
  log: Log,
  work: (engine: SqlEngine, store: FileStore) => Promise<Result>,
): Promise<Result> {
  const folder = options.lake ?? defaultLake;
  if (!options.aws)
    return readLocalLake({ folder, log }, 'query', (engine) => work(engine, new FolderStore(folder)));
  const { withDeployment } = await import('../aws/deployment.ts');
  return withDeployment(options.env, ({ engine, store }) => work(engine, store));
}

/** The same, with the configuration and the models. */
export function readLake<Result>(
  options: CommonOptions,
  work: (lake: Lake) => Promise<Result>,
): Promise<Result> {
  return withTerminalLog((log) => {
    const { config, graph } = localLakeOf(options, log);
    return readTables(options, log, (engine, store) => work({ store, engine, config, graph, log }));
  });
}

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user that has no name.
    return 'unknown';
  }
}
