// Settles by spelling what the fixtures have left open.
import { groupBy } from '../base/collections.ts';
import { mayPlayIn } from './countries.ts';
import { type Name, type Pair, pairsOf } from './names.ts';
import { coreOf } from './spelling.ts';
import type { Teams } from './teams.ts';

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

/** Two sources' names in one country that are the same, or the same but for words such as FC. */
export function joinNamesakes(teams: Teams, names: Name[]): void {
  for (const formOf of [({ slug }: Name): string => slug, coreOf]) {
    for (const namesakes of groupBy(names, (name) => `${name.country} ${formOf(name)}`).values()) {
      const pairs = pairsOf(namesakes);
      // A source that has two teams of this name leaves open which of them another source means.
      if (pairs.some(([a, b]) => a.source === b.source && !teams.areOne([a, b]))) continue;
      for (const pair of pairs) if (!teams.shareASource(pair)) joinAll(teams, [pair]);
    }
  }
}
