import type { Log } from '../base/log.ts';
import type { SqlEngine } from '../base/sql-engine.ts';
import type { Config } from '../config/schema.ts';
import type { FileStore } from '../landing/file-store.ts';
import type { Graph } from '../models/graph.ts';

/** What a step works on. No step knows whether that is a laptop or AWS. */
export interface Lake {
  store: FileStore;
  engine: SqlEngine;
  config: Config;
  graph: Graph;
  log: Log;
}

/** All that the steps before the load need: they never touch a table. */
export type LakeFiles = Pick<Lake, 'store' | 'config' | 'log'>;
