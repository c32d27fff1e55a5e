import { userInfo } from 'node:os';
import type { Log } from '../base/log.ts';
import { loadConfig } from '../config/load.ts';
import type { LocalLake } from '../local/lake.ts';
import { compileGraph } from '../models/compile.ts';
import { type CommonOptions, defaultLake } from './options.ts';

export function localLakeOf(options: CommonOptions, log: Log): LocalLake {
  const config = loadConfig(options.config, options.env);
  return { folder: options.lake ?? defaultLake, config, graph: compileGraph(config), log };
}

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user that has no name.
    return 'unknown';
  }
}
