import type { IsoDate } from '../base/dates.ts';
import type { NewRow, Row } from '../base/table.ts';
import type { Config } from '../config/schema.ts';
import type { FileStore } from '../landing/file-store.ts';
import type { Graph } from './graph.ts';
import type { Slices } from './slices.ts';

/** The code of a model whose rows SQL cannot give. They are audited and merged like any other model's. */
export interface Computation {
  /** Everything besides its input tables that its rows depend on. A change here rebuilds it whole. */
  settings?(config: Config, today: IsoDate, graph: Graph): unknown;
  compute(context: ComputeContext): Promise<Computed>;
}

export interface ComputeContext {
  config: Config;
  graph: Graph;
  today: IsoDate;
  /** For checkpoints, under `state/`. */
  store: FileStore;
  /** The slices in which its inputs have changed since its last successful build. */
  changed: Slices;
  /** Reads whole tables by their plain names, its own published table included. */
  query(sql: string): Promise<Row[]>;
  warn(message: string): void;
}

export interface Computed {
  rows: Iterable<NewRow>;
  /** The slices that those rows replace. All, unless it says otherwise. */
  slices?: Slices;
}
