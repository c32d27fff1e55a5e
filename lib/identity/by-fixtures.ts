// Learns which names are one team from the matches that two sources report alike.
import { groupBy, sum } from '../base/collections.ts';
import type { Evidence } from './evidence.ts';
import type { Candidate, Name, Pair } from './names.ts';
import { likeness } from './spelling.ts';
import type { Teams } from './teams.ts';

/** Two different teams share an end and a score on about one weekend in twenty. */
const leastMatches = 3;
const leastShare = 0.75;
const leastLead = 2;

/** Each pair of names in a candidate, with the pair of their opponents. */
function sidesOf(candidates: Candidate[]): { pair: Pair; opponents: Pair; hasSameScore: boolean }[] {
  return candidates.flatMap(({ home, away, hasSameScore }) => [
    { pair: home, opponents: away, hasSameScore },
    { pair: away, opponents: home, hasSameScore },
  ]);
}

/** Joins names whose results agree again and again, against opponents whose results agree as well. */
export function joinByResults(teams: Teams, candidates: Candidate[], evidence: Evidence): void {
  const agreeMostly = (pair: Pair): boolean => evidence.support(pair) >= leastShare * evidence.chances(pair);
  const consistent = sidesOf(candidates).filter(
    ({ pair, opponents, hasSameScore }) => hasSameScore && agreeMostly(pair) && agreeMostly(opponents),
  );
  const proven = [...groupBy(consistent, ({ pair }) => pair[0]).values()]
    .flatMap((sides) => [...groupBy(sides, ({ pair }) => pair[1]).values()])
    .filter((sides) => sides.length >= leastMatches)
    .sort((a, b) => b.length - a.length)
    .flatMap(([side]) => (side ? [side.pair] : []));
  for (const pair of proven) {
    const isClear = evidence.support(pair) >= evidence.rivalSupport(pair) + leastLead;
    if (isClear && teams.mayJoin(pair)) teams.join(pair, 'fixtures');
  }
}

/** A name is a slip for another if every one of its matches is that other's. Its source then lists both. */
function isSlip(name: Name, matches: number): boolean {
  return matches > 0 && matches === sum(name.spells.map((spell) => spell.finishedMatches));
}

/**
 * A team plays once in two days, so where two reports agree on one side, they agree on the other.
 * This settles a club that is seen once, as in a cup. Each join can anchor more, so it repeats.
 */
export function joinByOpponents(teams: Teams, candidates: Candidate[]): void {
  const sides = sidesOf(candidates);
  for (let hasJoined = true; hasJoined; ) {
    hasJoined = false;
    const claims = sides
      .filter(({ opponents }) => teams.areOne(opponents))
      .flatMap(({ pair: [a, b], hasSameScore }) => [
        { name: a, partner: b, hasSameScore },
        { name: b, partner: a, hasSameScore },
      ]);
    for (const [name, own] of groupBy(claims, (claim) => claim.name)) {
      for (const ofSource of groupBy(own, ({ partner }) => partner.source).values()) {
        const pair: Pair = [name, ofSource[0]?.partner ?? name];
        if (teams.areOne(pair) || !ofSource.every(({ partner }) => teams.areOne([partner, pair[1]])))
          continue;
        const results = ofSource.filter(({ hasSameScore }) => hasSameScore).length;
        const isLoneSlip = teams.of(name).length === 1 && isSlip(name, results) && likeness(...pair) >= 0.5;
        // A fixture may be out of date, so it is not believed over what results have already joined.
        const isAllowed = teams.mayJoin(pair) && (results > 0 || !teams.shareASource(pair));
        if (!isAllowed && !(isLoneSlip && !teams.areKeptApart(pair))) continue;
        teams.join(pair, 'fixtures');
        hasJoined = true;
      }
    }
  }
}

/** With few matches to go by, one is enough if it is the only candidate in which both pairs are spelt alike. */
export function joinByLikeMatches(teams: Teams, candidates: Candidate[]): void {
  const isAlike = (pair: Pair): boolean =>
    teams.areOne(pair) || (likeness(...pair) >= 0.6 && teams.mayJoin(pair));
  const alike = candidates.filter(({ home, away }) => isAlike(home) && isAlike(away));
  const byReport = [
    groupBy(alike, ({ reports, home }) => reports[0] + home[1].source),
    groupBy(alike, ({ reports, home }) => reports[1] + home[0].source),
  ];
  const contested = new Set(
    byReport.flatMap((groups) => [...groups.values()].filter((group) => group.length > 1).flat()),
  );
  for (const { home, away, hasSameScore } of alike.filter((candidate) => !contested.has(candidate))) {
    if (!isAlike(home) || !isAlike(away)) continue;
    for (const pair of [home, away])
      if (teams.mayJoin(pair)) teams.join(pair, hasSameScore ? 'fixtures' : 'spelling');
  }
}
