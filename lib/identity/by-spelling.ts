// Settles by spelling what the fixtures have left open.
import { groupBy } from '../base/collections.ts';
import { startYearOf } from '../football/seasons.ts';
import { mayPlayIn } from './countries.ts';
import { type Candidate, type Name, type Pair, pairsOf } from './names.ts';
import { coreOf, likeness, wordForWord } from './spelling.ts';
import type { Teams } from './teams.ts';

/** After this many years, a name may have passed to a new club. */
const longestAbsence = 15;

function yearsBetween(a: Name, b: Name): number {
  const gaps = a.spells.flatMap((one) =>
    b.spells.map((other) => startYearOf(one.season) - startYearOf(other.season)),
  );
  return Math.min(...gaps.map(Math.abs));
}

function joinAll(teams: Teams, pairs: Pair[]): void {
  for (const pair of pairs) if (teams.mayJoin(pair)) teams.join(pair, 'spelling');
}

function pairsSharing(names: Name[], keyOf: (name: Name) => string): Pair[] {
  return [...groupBy(names, keyOf).values()].flatMap(pairsOf);
}

/** One source's names that differ only in case, accents or punctuation. */
export function joinRespellings(teams: Teams, names: Name[]): void {
  joinAll(
    teams,
    pairsSharing(names, ({ source, country, slug }) => `${source} ${country} ${slug}`),
  );
}

/** A club that a source lists in continental play without its country, and in one league of that continent. */
export function joinAbroad(teams: Teams, names: Name[]): void {
  for (const namesakes of groupBy(names, ({ source, slug }) => `${source} ${slug}`).values()) {
    for (const name of namesakes) {
      const [home, ...otherHomes] = namesakes.filter(({ country }) => mayPlayIn(name.country, country));
      if (home && otherHomes.every((other) => teams.areOne([home, other]))) joinAll(teams, [[name, home]]);
    }
  }
}

/** Two sources' names in one country that are the same but for words such as FC. */
export function joinNamesakes(teams: Teams, names: Name[]): void {
  for (const namesakes of groupBy(names, (name) => `${name.country} ${coreOf(name)}`).values()) {
    const pairs = pairsOf(namesakes);
    // A source with two teams of this name, as Wimbledon and AFC Wimbledon, leaves open which one another means.
    if (pairs.some(([a, b]) => a.source === b.source && !teams.areOne([a, b]))) continue;
    for (const pair of pairs) {
      if (!teams.shareASource(pair) && yearsBetween(...pair) <= longestAbsence) joinAll(teams, [pair]);
    }
  }
}

/** Names that could be in one match and agree word for word but for abbreviations, if neither has another such. */
export function joinAbbreviations(teams: Teams, candidates: Candidate[]): void {
  const pairs = candidates
    .flatMap(({ home, away }) => [home, away])
    .filter((pair) => !teams.shareASource(pair) && likeness(...pair) >= wordForWord);
  const isRival = ([a, b]: Pair, [c, d]: Pair): boolean =>
    a.source === c.source && b.source === d.source && (a === c) !== (b === d);
  joinAll(
    teams,
    pairs.filter((pair) => !pairs.some((other) => isRival(pair, other))),
  );
}
