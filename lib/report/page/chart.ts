import * as Plot from '@observablehq/plot';
import { h } from './dom.ts';
import { card } from './parts.ts';
import { type Column, table } from './table.ts';

/** The style sheet gives each a value for light and for dark. */
export const colours = {
  green: 'var(--green)',
  orange: 'var(--orange)',
  blue: 'var(--blue)',
  violet: 'var(--violet)',
  gold: 'var(--gold)',
  red: 'var(--red)',
  grey: 'var(--grey)',
  ink: 'var(--ink)',
  card: 'var(--card)',
} as const;

export const series: string[] = [colours.green, colours.blue, colours.orange, colours.violet];

export interface Chart<Row> {
  title: string;
  note: string;
  /** Colours by what they stand for. */
  legend?: Record<string, string>;
  picker?: HTMLElement;
  plot(width: number): Plot.PlotOptions;
  /** The same numbers as a table, for those who cannot see the chart or point at it. */
  rows: Row[];
  columns: Column<Row>[];
}

function draw(label: string, width: number, { x, y, ...options }: Plot.PlotOptions): Element {
  const axis = { label: null, tickSize: 0, tickPadding: 8, labelArrow: false };
  const svg = Plot.plot({
    width,
    height: 300,
    marginTop: 24,
    marginRight: 16,
    marginBottom: x?.label ? 44 : 28,
    marginLeft: 40,
    style: { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' },
    x: { ...axis, ...x },
    y: { ...axis, ...y },
    ...options,
  });
  // Plot labels its groups, which ARIA forbids for elements without a role.
  for (const group of svg.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', label);
  return svg;
}

/** Drawn at the width that it is given, and again when that changes, so that its type keeps its size. */
function frameOf(label: string, plot: (width: number) => Plot.PlotOptions): HTMLElement {
  const frame = h('div', { class: 'chart' });
  let drawnWidth = 0;
  new ResizeObserver(() =>
    requestAnimationFrame(() => {
      if (frame.clientWidth === 0 || frame.clientWidth === drawnWidth) return;
      drawnWidth = frame.clientWidth;
      frame.replaceChildren(draw(label, drawnWidth, plot(drawnWidth)));
    }),
  ).observe(frame);
  return frame;
}

function legendOf(legend: Record<string, string>): HTMLElement {
  const items = Object.entries(legend).map(([name, colour]) =>
    h('li', { style: `--swatch: ${colour}` }, name),
  );
  return h('ul', { class: 'legend' }, ...items);
}

export function chartCard<Row>({
  title,
  note,
  legend,
  picker,
  plot,
  rows,
  columns,
}: Chart<Row>): HTMLElement {
  const numbers = h(
    'details',
    {},
    h('summary', { 'aria-label': `Show the numbers: ${title}` }, 'Show the numbers'),
  );
  numbers.addEventListener('toggle', () => numbers.append(table(title, rows, columns)), { once: true });
  const key = legend && h('div', { class: 'key' }, legendOf(legend), picker);
  return card(title, note, key, frameOf(`Chart: ${title}`, plot), numbers);
}

/** Colours a channel as its legend does. */
export function colourScale(legend: Record<string, string>): Plot.ScaleOptions {
  return { domain: Object.keys(legend), range: Object.values(legend) };
}

/** At most about `count` whole numbers from `first` to `last`, for an axis of years or rounds. */
export function wholeTicks(first: number, last: number, count: number): number[] {
  const step = [1, 2, 5, 10].find((size) => (last - first) / size <= count) ?? 20;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (value) => value % step === 0,
  );
}
