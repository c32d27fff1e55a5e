// Walks the links from one table or column, towards bronze or away from it.
import { unique } from '../base/collections.ts';
import type { Graph } from '../models/graph.ts';
import { tablesIn } from '../models/sql-text.ts';
import { type Link, wholeTable } from './link.ts';

export type Direction = 'upstream' | 'downstream';

/** A column, or a table as a whole. */
export interface Place {
  table: string;
  column: string;
}

export interface Step extends Place {
  /** 1 for a direct neighbour of the start. */
  depth: number;
  /** The place from which it was reached. */
  via: Place;
  /** Its own neighbours are listed under an earlier step. */
  isRepeat: boolean;
}

export function nameOf({ table, column }: Place): string {
  return column === wholeTable ? table : `${table}.${column}`;
}

/** A model's `inputs` also has the tables that only its checks read. */
function tablesReadBy(table: string, graph: Graph): string[] {
  const { kind, inputs, parts } = graph.get(table);
  const read = kind === 'sql' ? unique(parts.flatMap(({ sql }) => tablesIn(sql))) : inputs;
  return read.filter((input) => input !== table).sort();
}

function neighbourTables(table: string, direction: Direction, graph: Graph): string[] {
  if (direction === 'upstream') return tablesReadBy(table, graph);
  return graph.models
    .filter(({ name, inputs }) => inputs.includes(table) && tablesReadBy(name, graph).includes(table))
    .map(({ name }) => name);
}

function neighbours({ table, column }: Place, direction: Direction, graph: Graph, links: Link[]): Place[] {
  const whole = (name: string): Place => ({ table: name, column: wholeTable });
  if (column === wholeTable) return neighbourTables(table, direction, graph).map(whole);
  if (direction === 'upstream') {
    return links
      .filter((link) => link.table_name === table && link.column_name === column)
      .map((link) => ({ table: link.source_table, column: link.source_column }));
  }
  const uses = links.filter((link) => link.source_table === table);
  return [
    ...uses
      .filter((link) => link.source_column === column)
      .map((link) => ({ table: link.table_name, column: link.column_name })),
    // Code may read any column of its input.
    ...unique(uses.filter((link) => link.derivation !== 'sql').map((link) => link.table_name)).map(whole),
  ];
}

/** In the order of a tree, each step before those beyond it. */
export function trace(start: Place, direction: Direction, graph: Graph, links: Link[]): Step[] {
  const visited = new Set([nameOf(start)]);
  const walk = (via: Place, depth: number): Step[] =>
    neighbours(via, direction, graph, links).flatMap((place) => {
      const isNew = !visited.has(nameOf(place));
      visited.add(nameOf(place));
      const isRepeat = !isNew && neighbours(place, direction, graph, links).length > 0;
      return [{ ...place, depth, via, isRepeat }, ...(isNew ? walk(place, depth + 1) : [])];
    });
  return walk(start, 1);
}
