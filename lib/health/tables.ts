// Which tables are whose, from the declarations alone.
import pMap from 'p-map';
import { layerOf } from '../base/table.ts';
import { bronzeName } from '../models/bronze.ts';
import type { Graph } from '../models/graph.ts';
import type { Model } from '../models/model.ts';
import type { Lake } from '../pipeline/lake.ts';
import { type ModelState, readModelState } from '../pipeline/model-state.ts';
import { type Counts, countsOf } from '../pipeline/profile.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';

export type TableStates = Map<string, ModelState>;

export async function readTableStates({ store, graph }: Pick<Lake, 'store' | 'graph'>): Promise<TableStates> {
  const read = async ({ name }: Model): Promise<[string, ModelState]> => [
    name,
    await readModelState(store, name),
  ];
  return new Map(await pMap(graph.models, read, { concurrency: 16 }));
}

export function countsIn(states: TableStates, table: string, source: string): Counts {
  return countsOf(states.get(table)?.profile ?? {}, source);
}

/** Its bronze tables, and every table that is made from them. */
export function tablesOf(graph: Graph, source: Source): string[] {
  const names = new Set(source.datasets.map(bronzeName));
  for (const model of graph.models) if (model.inputs.some((input) => names.has(input))) names.add(model.name);
  return [...names];
}

/** The silver tables that read its bronze tables themselves. A fault of the source shows there first. */
export function firstSilverOf(graph: Graph, source: Source): Model[] {
  const bronze = source.datasets.map(bronzeName);
  return graph.models.filter(
    ({ name, inputs }) => layerOf(name) === 'silver' && inputs.some((input) => bronze.includes(input)),
  );
}

/** The names of the sources that a source's or a table's trouble touches. */
export function sourcesBehind(graph: Graph, subject: string): string[] {
  return sources
    .filter((source) => source.name === subject || tablesOf(graph, source).includes(subject))
    .map(({ name }) => name);
}
