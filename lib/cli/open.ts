import { userInfo } from 'node:os';
import type { Log } from '../base/log.ts';
import { loadConfig } from '../config/load.ts';
import type { SqlEngine } from '../engines/engine.ts';
import { type LocalLake, readLocalLake } from '../local/lake.ts';
import { compileGraph } from '../models/compile.ts';
import { type CommonOptions, defaultLake } from './options.ts';

export function localLakeOf(options: CommonOptions, log: Log): LocalLake {
  const config = loadConfig(options.config, options.env);
  return { folder: options.lake ?? defaultLake, config, graph: compileGraph(config), log };
}

/** Opens the tables of the local lake, or with `--aws` those of the deployed one, for queries only. */
export async function readTables<Result>(
  options: CommonOptions,
  log: Log,
  work: (engine: SqlEngine) => Promise<Result>,
): Promise<Result> {
  if (!options.aws) return readLocalLake({ folder: options.lake ?? defaultLake, log }, 'query', work);
  const { withDeployment } = await import('../aws/deployment.ts');
  return withDeployment(options.env, ({ engine }) => work(engine));
}

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user that has no name.
    return 'unknown';
  }
}
