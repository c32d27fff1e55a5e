import { UsageError } from '../base/errors.ts';
import { bronzeName } from '../models/bronze.ts';
import type { Graph } from '../models/graph.ts';
import type { Lake } from '../pipeline/lake.ts';
import type { Restore } from '../pipeline/run.ts';
import { sources } from '../sources/index.ts';
import { instantOfMoment } from './moment.ts';

/** A table cannot go back alone, as the next run would build it again from the same files. So its sources go back. */
function sourcesOf(graph: Graph, tables: string[]): string[] {
  const upstream = graph.upstreamOf(tables).map(({ name }) => name);
  const feeding = sources.filter(({ datasets }) =>
    datasets.some((dataset) => upstream.includes(bronzeName(dataset))),
  );
  if (feeding.length === 0) {
    throw new UsageError(`No loaded file feeds ${tables.join(' or ')}, so there is nothing to withdraw.`);
  }
  return feeding.map(({ name }) => name);
}

/** What a run must be asked, to take those tables (or all) back to a run or a time. */
export async function planRestore(lake: Lake, moment: string, tables: string[] = []): Promise<Restore> {
  return { sources: sourcesOf(lake.graph, tables), instant: await instantOfMoment(lake, moment) };
}
