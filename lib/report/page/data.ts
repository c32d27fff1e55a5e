import { type Content, contentId } from '../content.ts';
import { unpack } from '../packs.ts';
import { type QueryName, queries, type RowOf } from '../queries.ts';

async function load(): Promise<Content> {
  const binary = atob(document.getElementById(contentId)?.textContent ?? '');
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

const content = await load();

export const graph: Content['graph'] = content.graph;

/** Stands in a key for a total over every competition or season. */
export const all = '';

/** The rows with those values in the query's `packBy` columns. */
export function rowsOf<Name extends QueryName>(name: Name, ...key: string[]): RowOf<Name>[] {
  const pack = content.packs[name][key.join('\t')];
  return typeof pack === 'string' ? (unpack(pack, queries[name]) as RowOf<Name>[]) : [];
}

/** The keys under which a query has rows. `mention` keeps those whose rows hold that text as a field. */
export function keysOf(name: QueryName, mention?: string): string[][] {
  return Object.entries(content.packs[name])
    .filter(([, pack]) => mention === undefined || pack.includes(`\t${mention}\t`))
    .map(([key]) => key.split('\t'));
}

/** The values of the first `packBy` column, without the total. */
export function valuesOf(name: QueryName): string[] {
  return [...new Set(keysOf(name).map(([value = all]) => value))].filter((value) => value !== all);
}
