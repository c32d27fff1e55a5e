import * as Plot from '@observablehq/plot';
import { colours } from './chart.ts';

const lineHeight = 13;
const gap = 7;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const font = '500 12px Inter, sans-serif';
await document.fonts.load(font);
const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
ruler.font = font;

export function textWidth(text: string): number {
  return ruler.measureText(text).width;
}

export function shortened(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const letters = [...text];
  while (letters.length > 1 && textWidth(`${letters.join('')}…`) > width) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}

type Offset = [dx: number, dy: number];

/** Where a label of that width may be centred, as offsets from its point, the best first. */
export type Placement = (width: number) => Offset[];

export const around: Placement = (width) => {
  const side = width / 2 + gap;
  const aboveAndBelow = [0, side - 2 * gap, 2 * gap - side].flatMap((dx): Offset[] => [
    [dx, -lineHeight],
    [dx, lineHeight],
  ]);
  return [[side, 0], [-side, 0], ...aboveAndBelow];
};

export const toTheRight: Placement = (width) =>
  [0, 0.5, 1, 1.5, 2, 2.5, 3].map((lines) => [width / 2 + gap, lines * lineHeight]);

export interface Label {
  x: number;
  y: number;
  text: string;
  colour?: string;
}

/** Names points without covering one another. Earlier labels choose first, and one that finds no room is left out. */
export function labels(items: Label[], placement: Placement): Plot.Markish {
  const options: Plot.TextOptions = {
    x: 'x',
    y: 'y',
    text: 'text',
    fill: (item: Label) => item.colour ?? colours.ink,
    stroke: colours.card,

    fontWeight: 500,
  };
  return Plot.text(
    items,
    Plot.initializer(options, (data, _facets, _channels, scales, { width: chartWidth, marginLeft }) => {
      const points = items.map(
        ({ x, y }): Box => ({ x: scales.x?.(x), y: scales.y?.(y), width: 8, height: 8 }),
      );
      const taken = [...points];
      const boxes = points.map((point, index) => {
        const width = textWidth(items[index]?.text ?? '');
        const box = placement(width)
          .map(([dx, dy]): Box => ({ x: point.x + dx, y: point.y + dy, width, height: lineHeight }))
          .filter(({ x }) => x - width / 2 >= marginLeft && x + width / 2 <= chartWidth)
          .find((candidate) => !taken.some((other) => overlap(candidate, other)));
        if (box) taken.push(box);
        return box;
      });
      return {
        data,
        facets: [boxes.flatMap((box, index) => (box ? [index] : []))],
        channels: { x: { value: boxes.map((box) => box?.x) }, y: { value: boxes.map((box) => box?.y) } },
      };
    }),
  );
}
