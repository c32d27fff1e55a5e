import { slugOf } from '../base/text.ts';
import type { TeamAlias } from '../config/schema.ts';
import { type Name, type Pair, pairsOf } from './names.ts';

/** An entry is a name, or `source:name` where one source's use of it is meant. */
function namesMeant(entry: string, country: string | undefined, names: Name[]): Name[] {
  const source = names.find((name) => entry.startsWith(`${name.source}:`))?.source;
  const slug = slugOf(entry.slice(source ? source.length + 1 : 0));
  return names.filter(
    (name) =>
      name.slug === slug &&
      name.source === (source ?? name.source) &&
      slugOf(name.country) === slugOf(country ?? name.country),
  );
}

/** Without a country, an entry means its namesakes in the one country that all the entries share, if there is one. */
function resolve(entries: string[], country: string | undefined, names: Name[]): Name[][] {
  const meant = entries.map((entry) => namesMeant(entry, country, names));
  const found = meant.filter((namesakes) => namesakes.length > 0);
  const isShared = (name: Name): boolean =>
    found.every((namesakes) => namesakes.some((other) => other.country === name.country));
  return meant.flat().some(isShared) ? meant.map((namesakes) => namesakes.filter(isShared)) : meant;
}

export interface Rulings {
  same: Pair[];
  different: Pair[];
  /** Entries that name no team in the lake, in a list where another entry does. */
  unknown: string[];
}

/** What `teamAliases` says of the names in the lake. */
export function readRulings(aliases: TeamAlias[], names: Name[]): Rulings {
  const rulings: Rulings = { same: [], different: [], unknown: [] };
  for (const { same, different, country } of aliases) {
    const entries = same ?? different ?? [];
    const meant = resolve(entries, country, names);
    if (meant.flat().length > 0)
      rulings.unknown.push(...entries.filter((_, index) => meant[index]?.length === 0));
    const pairs = pairsOf(meant).flatMap(([ones, others]) =>
      ones.flatMap((one) => others.map((other): Pair => [one, other])),
    );
    // Entries that share no country are joined across countries only if each means one team.
    const isSafe = ([a, b]: Pair): boolean =>
      a.country === b.country ||
      meant.every((namesakes) => new Set(namesakes.map((name) => name.country)).size <= 1);
    if (same) rulings.same.push(...pairs.filter(isSafe));
    else rulings.different.push(...pairs.filter(([a, b]) => a !== b));
  }
  return rulings;
}
