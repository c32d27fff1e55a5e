// Charts with one bar or line for each name, in the order given.
import * as Plot from '@observablehq/plot';
import { colours } from './chart.ts';
import { shortened, textWidth } from './labels.ts';

/** Rows are placed by index, since two may have one name. */
export function rankingFrame(names: string[], width: number, marginBottom = 0): Plot.PlotOptions {
  const nameWidth = Math.min(width * 0.45, Math.max(...names.map(textWidth)) + 4);
  return {
    height: names.length * (names.length > 12 ? 22 : 27) + 4 + marginBottom,
    marginTop: 4,
    marginBottom,
    marginLeft: nameWidth + 10,
    y: {
      type: 'band',
      domain: names.map((_, index) => index),
      padding: 0.3,
      tickFormat: (index: number) => shortened(names[index] ?? '', nameWidth),
    },
  };
}

const byIndex = (_: unknown, index: number): number => index;

export interface Bar {
  name: string;
  value: number;
}

export function bars(items: Bar[], format: (value: number) => string, width: number): Plot.PlotOptions {
  const text = ({ value }: Bar): string => format(value);
  return {
    ...rankingFrame(
      items.map(({ name }) => name),
      width,
    ),
    marginRight: 50,
    x: { axis: null },
    marks: [
      Plot.barX(items, { x: 'value', y: byIndex, fill: colours.green, rx: 3 }),
      Plot.text(items, {
        x: ({ value }: Bar) => Math.max(0, value),
        y: byIndex,
        text,
        textAnchor: 'start',
        dx: 6,
        fill: colours.ink,
      }),
    ],
  };
}

/** Bars that stand upright, for a few short names. */
export function upright(items: Bar[], format: (value: number) => string, width: number): Plot.PlotOptions {
  const point = { x: 'name', y: 'value' };
  const isCramped = items.some(({ name }) => textWidth(name) > width / items.length - 4);
  return {
    height: 250,
    marginLeft: 0,
    marginRight: 0,
    x: {
      type: 'band',
      domain: items.map(({ name }) => name),
      padding: 0.25,
      tickFormat: (name: string) => (isCramped ? name.charAt(0) : name),
    },
    y: { axis: null },
    marks: [
      Plot.barY(items, { ...point, fill: colours.green, rx: 3 }),
      Plot.text(items, { ...point, text: ({ value }: Bar) => format(value), dy: -9, fill: colours.ink }),
    ],
  };
}

export interface Pair {
  name: string;
  first: number;
  second: number;
}

/** A dot and a ring on each line, in the order and colours of the legend. */
export function pairs(
  items: Pair[],
  legend: Record<string, string>,
  format: (value: number) => string,
  width: number,
): Plot.PlotOptions {
  const [firstName, secondName] = Object.keys(legend);
  const [firstColour, secondColour] = Object.values(legend);
  const title = ({ name, first, second }: Pair): string =>
    `${name}\n${firstName}: ${format(first)}\n${secondName}: ${format(second)}`;
  const options = rankingFrame(
    items.map(({ name }) => name),
    width,
    28,
  );
  return {
    ...options,
    x: { grid: true, ticks: 4, inset: 8 },
    marks: [
      Plot.ruleY(items, {
        x1: 'first',
        x2: 'second',
        y: byIndex,
        stroke: colours.grey,
        strokeWidth: 3,
        strokeOpacity: 0.6,
      }),
      Plot.dot(items, {
        x: 'second',
        y: byIndex,
        stroke: secondColour,
        strokeWidth: 2,
        fill: colours.card,
        r: 5.5,
      }),
      Plot.dot(items, {
        x: 'first',
        y: byIndex,
        fill: firstColour,
        r: 4.5,
      }),
      Plot.tip(items, Plot.pointerY({ x: 'first', y: byIndex, title })),
    ],
  };
}
