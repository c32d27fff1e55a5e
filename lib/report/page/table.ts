import { type Child, h } from './dom.ts';

export interface Column<Row> {
  title: string;
  /** What a short title stands for. */
  meaning?: string;
  cell(row: Row): Child;
  /** `number` unless given. `name` heads its row, and `prose` may wrap. */
  kind?: 'number' | 'name' | 'text' | 'prose' | 'total' | 'rank' | 'bar';
  /** Left out on a phone. */
  isMinor?: boolean;
}

function classOf<Row>({ kind = 'number', isMinor }: Column<Row>): string {
  return isMinor ? `${kind} minor` : kind;
}

/** It scrolls within its card if it must, by keyboard too. */
export function table<Row>(label: string, rows: Row[], columns: Column<Row>[]): HTMLElement {
  const titles = columns.map((column) =>
    h(
      'th',
      { scope: 'col', class: classOf(column) },
      column.meaning ? h('abbr', { title: column.meaning }, column.title) : column.title,
    ),
  );
  const cellsOf = (row: Row): HTMLElement[] =>
    columns.map((column) =>
      column.kind === 'name'
        ? h('th', { scope: 'row', class: classOf(column) }, column.cell(row))
        : h('td', { class: classOf(column) }, column.cell(row)),
    );
  const body = h('tbody', {}, ...rows.map((row) => h('tr', {}, ...cellsOf(row))));
  return h(
    'div',
    { class: 'scroller', role: 'group', 'aria-label': label, tabindex: '0' },
    h('table', {}, h('thead', {}, h('tr', {}, ...titles)), body),
  );
}
