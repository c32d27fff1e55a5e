// The pieces from which every section is laid out.
import { groupBy } from '../../base/collections.ts';
import { type Child, h } from './dom.ts';
import { type Choices, choose } from './route.ts';

export function heading(eyebrow: string, title: string, ...pickers: Child[]): HTMLElement {
  return h(
    'div',
    { class: 'heading' },
    h('div', {}, h('p', { class: 'eyebrow' }, eyebrow), h('h1', { tabindex: '-1' }, title)),
    h('div', { class: 'pickers' }, ...pickers),
  );
}

export interface Option {
  value: string;
  label: string;
  group?: string;
}

/** Sets the choice `name`. `kept` pins other choices that are so far only defaults. */
export function picker(
  label: string,
  name: string,
  options: Option[],
  value: string,
  kept?: Choices,
): HTMLElement {
  const items = [...groupBy(options, (option) => option.group)].flatMap(([group, members]): HTMLElement[] => {
    const elements = members.map((option) => h('option', { value: option.value }, option.label));
    return group ? [h('optgroup', { label: group }, ...elements)] : elements;
  });
  const select = h('select', { id: `choose-${name}` }, ...items);
  select.value = value;
  select.addEventListener('change', () => choose({ ...kept, [name]: select.value }));
  return h('div', { class: 'picker' }, h('label', { for: select.id }, label), select);
}

export function plainOptions(values: string[]): Option[] {
  return values.map((value) => ({ value, label: value }));
}

/** The headline numbers of a section, by their labels. */
export function figures(values: Record<string, Child>): HTMLElement {
  const items = Object.entries(values).map(([label, value]) =>
    h('div', {}, h('dt', {}, label), h('dd', {}, value)),
  );
  return h('dl', { class: 'figures' }, ...items);
}

export function card(title: string, note: string, ...body: Child[]): HTMLElement {
  return h('section', { class: 'card' }, h('h2', {}, title), h('p', { class: 'note' }, note), ...body);
}

/** Cards side by side, or one under another on a narrow screen. */
export function row(...cards: Child[]): HTMLElement {
  return h('div', { class: 'row' }, ...cards);
}

/** Cards one under another, as one column of a row. */
export function stack(...cards: Child[]): HTMLElement {
  return h('div', { class: 'stack' }, ...cards);
}

/** Stands where data is missing, and says how to get it. */
export function missing(explanation: string, ...commands: string[]): HTMLElement {
  const lines = commands.map((command) => h('code', {}, command));
  return h('div', { class: 'missing' }, h('p', {}, explanation), ...lines);
}

export type Tone = 'good' | 'neutral' | 'caution' | 'bad';

export function badge(text: string, tone: Tone): HTMLElement {
  return h('span', { class: `badge ${tone}` }, text);
}

/** A bar in three parts, such as home, draw and away. */
export function splitBar(shares: [number, number, number], format: (share: number) => string): HTMLElement {
  const total = shares[0] + shares[1] + shares[2];
  const parts = shares.map((share) =>
    h('span', { style: `flex-grow: ${share / total}`, hidden: share > 0 ? undefined : '' }, format(share)),
  );
  return h('span', { class: 'split', role: 'img', 'aria-label': shares.map(format).join(', ') }, ...parts);
}
