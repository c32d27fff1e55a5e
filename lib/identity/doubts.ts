import { groupBy } from '../base/collections.ts';
import type { Evidence } from './evidence.ts';
import { type Name, type Pair, pairsOf, shareAnEdition } from './names.ts';
import { differByALetter, likeness } from './spelling.ts';
import type { Teams } from './teams.ts';

function isDoubtful(pair: Pair, teams: Teams, evidence: Evidence): boolean {
  const [a, b] = pair;
  if (a.source === b.source) return differByALetter(a, b) && teams.mayJoin(pair);
  if (teams.shareASource(pair) || !teams.mayJoin(pair)) return false;
  return evidence.support(pair) > 0 || likeness(a, b) >= (shareAnEdition(a, b) ? 0.05 : 0.6);
}

/** For each name that may be another name of some team, the likeliest such name. A pair is listed once. */
export function findDoubts(teams: Teams, names: Name[], evidence: Evidence): Map<Name, Name> {
  const compatriots = [...groupBy(names, ({ country }) => country).values()].flatMap(pairsOf);
  const acrossCountries = names.flatMap((name) =>
    evidence
      .partnersOf(name)
      .filter(({ country }) => country < name.country)
      .map((partner): Pair => [name, partner]),
  );
  const scoreOf = (pair: Pair): number => evidence.support(pair) + 2 * likeness(...pair);
  const likeliestFirst = [...compatriots, ...acrossCountries]
    .filter((pair) => isDoubtful(pair, teams, evidence))
    .sort((a, b) => scoreOf(b) - scoreOf(a));

  const doubts = new Map<Name, Name>();
  const listed = new Set<Name[]>();
  for (const [a, b] of likeliestFirst) {
    const [name, candidate] = listed.has(teams.of(b)) ? [a, b] : [b, a];
    if (listed.has(teams.of(name))) continue;
    doubts.set(name, candidate);
    listed.add(teams.of(a)).add(teams.of(b));
  }
  return doubts;
}

/** The line under `teamAliases` that would join them. */
export function suggestionFor([a, b]: Pair): string {
  const entries = [a, b].map((name) =>
    JSON.stringify(a.slug === b.slug ? `${name.source}:${name.text}` : name.text),
  );
  return `- { same: [${entries.join(', ')}]${a.country === b.country ? `, country: ${JSON.stringify(a.country)}` : ''} }`;
}
