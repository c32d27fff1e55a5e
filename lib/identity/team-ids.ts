import { sum } from '../base/collections.ts';
import { slugOf } from '../base/text.ts';
import { startYearOf } from '../football/seasons.ts';
import { mayPlayIn } from './countries.ts';
import type { Name } from './names.ts';

export interface TeamId {
  id: string;
  /** Lower for an id that was published earlier. */
  seniority: number;
}

export interface Team extends TeamId {
  names: Name[];
  displayName: string;
  country: string;
}

function matchesOf(names: Name[]): number {
  return sum(names.flatMap((name) => name.spells.map((spell) => spell.finishedMatches)));
}

/** The most trusted source's name, and of its names the latest. It does not depend on the order of loading. */
function describe(names: Name[]): Omit<Team, keyof TeamId> {
  const rankOf = (name: Name): number => Math.min(...name.spells.map((spell) => spell.sourceRank));
  const latestOf = (name: Name): number => Math.max(...name.spells.map((spell) => startYearOf(spell.season)));
  const ranked = names.toSorted(
    (a, b) =>
      rankOf(a) - rankOf(b) ||
      latestOf(b) - latestOf(a) ||
      matchesOf([b]) - matchesOf([a]) ||
      (a.text < b.text ? -1 : 1),
  );
  const atHome = ranked.find((name) => !names.some((other) => mayPlayIn(name.country, other.country)));
  return { names, displayName: ranked[0]?.text ?? '', country: atHome?.country ?? '' };
}

/** A team keeps the oldest id that any of its names had. If a team has been parted, its larger part keeps the id. */
export function assignIds(teams: Name[][], published: ReadonlyMap<Name, TeamId>): Team[] {
  const everPublished = [...published.values()];
  const reserved = new Set(everPublished.map(({ id }) => id));
  const seniority = everPublished.reduce((highest, id) => Math.max(highest, id.seniority), 0) + 1;
  const taken = new Set<string>();

  const newId = (slug: string): TeamId => {
    let id = slug;
    for (let number = 2; reserved.has(id) || taken.has(id); number++) id = `${slug}-${number}`;
    return { id, seniority };
  };

  return teams
    .toSorted((a, b) => matchesOf(b) - matchesOf(a))
    .map(describe)
    .map((team) => {
      const [oldest] = team.names
        .flatMap((name) => published.get(name) ?? [])
        .filter(({ id }) => !taken.has(id))
        .sort((a, b) => a.seniority - b.seniority || (a.id < b.id ? -1 : 1));
      const teamId = oldest ?? newId(slugOf(`${team.country} ${team.displayName}`));
      taken.add(teamId.id);
      return { ...team, ...teamId };
    });
}
