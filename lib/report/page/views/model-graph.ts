import * as Plot from '@observablehq/plot';
import { layerOf } from '../../../base/table.ts';
import { chartCard, colours } from '../chart.ts';
import { graph, rowsOf } from '../data.ts';
import { unknown, whole } from '../format.ts';
import { shortened, textWidth } from '../labels.ts';
import { picker } from '../parts.ts';
import { type Choices, chosen } from '../route.ts';

const legend = {
  bronze: colours.orange,
  silver: colours.grey,
  gold: colours.gold,
  ops: colours.blue,
  audience: colours.violet,
};

interface Node {
  name: string;
  description: string;
  inputs: Node[];
  /** How many steps lie between it and the start. */
  depth: number;
  status?: string;
  row_count?: number | null;
}

function readNodes(): Node[] {
  const nodes = new Map<string, Node>();
  for (const { name, description, inputs: names } of graph) {
    const inputs = names.flatMap((input) => nodes.get(input) ?? []);
    const depth = Math.max(-1, ...inputs.map((input) => input.depth)) + 1;
    nodes.set(name, { name, description, inputs, depth, ...rowsOf('tables', name)[0] });
  }
  return [...nodes.values()];
}

/** Those tables and all that they are made from. Each stands just below its inputs, which keeps the links short. */
function lineageOf(targets: Node[]): Node[] {
  const placed = new Set<Node>();
  const place = (node: Node): void => {
    if (placed.has(node)) return;
    for (const input of node.inputs.toSorted(deepestFirst)) place(input);
    placed.add(node);
  };
  for (const target of targets.toSorted(deepestFirst)) place(target);
  return [...placed];
}

function deepestFirst(a: Node, b: Node): number {
  return b.depth - a.depth;
}

function isBroken({ status }: Node): boolean {
  return status === 'failed' || status === 'blocked';
}

function stateOf(node: Node): string | undefined {
  if (isBroken(node)) return node.status;
  return typeof node.row_count === 'number' ? whole(node.row_count) : undefined;
}

function plotOf(nodes: Node[], width: number): Plot.PlotOptions {
  const links = nodes.flatMap((node) => node.inputs.map((input) => ({ from: input, to: node })));
  const nameWidth = Math.min(width * 0.62, Math.max(...nodes.map((node) => textWidth(node.name))));

  const point = { x: 'depth', y: 'name' };
  const title = (node: Node): string => `${node.name}\n${node.description}`;
  const hasRoom = width > 600;
  return {
    height: nodes.length * 19 + 8,
    marginTop: 4,
    marginBottom: 4,
    marginLeft: nameWidth + 12,
    marginRight: hasRoom ? 80 : 4,
    x: { axis: null, inset: 8 },
    y: {
      domain: nodes.map((node) => node.name),
      grid: true,
      tickFormat: (name: string) => shortened(name, nameWidth),
    },
    marks: [
      Plot.link(links, {
        x1: (link) => link.from.depth,
        y1: (link) => link.from.name,
        x2: (link) => link.to.depth,
        y2: (link) => link.to.name,
        curve: 'bump-x',
        stroke: (link) => legend[layerOf(link.from.name)],
        strokeOpacity: 0.5,
        strokeWidth: 1.2,
      }),
      Plot.dot(nodes, {
        ...point,
        r: 5,
        fill: (node: Node) => legend[layerOf(node.name)],
        stroke: colours.card,
        title,
        tip: 'y',
      }),
      Plot.dot(nodes.filter(isBroken), { ...point, r: 8, stroke: colours.red, strokeWidth: 2 }),
      hasRoom
        ? Plot.text(nodes, {
            y: 'name',
            frameAnchor: 'right',
            dx: 78,
            text: stateOf,
          })
        : null,
    ],
  };
}

export function modelGraph(choices: Choices): HTMLElement {
  const nodes = readNodes();
  const names = nodes.map((node) => node.name).sort();
  const name = chosen(choices.table, ['', ...names]);
  const target = nodes.find((node) => node.name === name);
  const shown = lineageOf(target ? [target] : nodes);
  const options = names.map((value) => ({ value, label: value, group: layerOf(value) }));
  return chartCard({
    picker: picker('Leading to', 'table', [{ value: '', label: 'Every table' }, ...options], name),
    title: 'Model graph',
    note: 'Data flows from left to right, and a number counts a table’s rows. A red ring marks a table that failed or was blocked.',
    legend,
    rows: shown,
    columns: [
      { title: 'Table', kind: 'name', cell: (node) => node.name },
      { title: 'Latest build', kind: 'text', cell: (node) => node.status ?? unknown },
      { title: 'Rows', cell: (node) => whole(node.row_count) },
      {
        title: 'Made from',
        kind: 'prose',
        cell: (node) => node.inputs.map((input) => input.name).join(', '),
      },
    ],
    plot: (width) => plotOf(shown, width),
  });
}
