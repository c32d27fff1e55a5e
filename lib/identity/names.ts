import type { IsoDate } from '../base/dates.ts';

/** What one source calls a team. */
export interface Name {
  source: string;
  country: string;
  text: string;
  /** Without case, accents or punctuation. */
  slug: string;
  spells: Spell[];
}

/** The time in one season of one competition during which a source used a name. */
interface Spell {
  /** Competition and season. */
  edition: string;
  season: string;
  sourceRank: number;
  finishedMatches: number;
  firstDate: IsoDate;
  lastDate: IsoDate;
}

export type Pair = readonly [Name, Name];

/** Two reports that could be of one match. If they are, each of these pairs is one team. */
export interface Candidate {
  home: Pair;
  away: Pair;
  /** Identifies each of the two reports. */
  reports: readonly [string, string];
  /** If not, one is a fixture and only the days agree. */
  hasSameScore: boolean;
}

/** Whether one source listed both at the same time in one competition, and so holds them to be two teams. */
export function areListedTogether(a: Name, b: Name): boolean {
  const overlap = (one: Spell, other: Spell): boolean =>
    one.edition === other.edition &&
    one.sourceRank === other.sourceRank &&
    one.firstDate <= other.lastDate &&
    other.firstDate <= one.lastDate;
  return (
    a.source === b.source &&
    a.slug !== b.slug &&
    a.spells.some((one) => b.spells.some((other) => overlap(one, other)))
  );
}

export function shareAnEdition(a: Name, b: Name): boolean {
  return a.spells.some((one) => b.spells.some((other) => one.edition === other.edition));
}

/** Every two of the items, once. */
export function pairsOf<Item>(items: Item[]): [Item, Item][] {
  return items.flatMap((item, index) => items.slice(index + 1).map((other): [Item, Item] => [item, other]));
}
