import { entryOf } from '../base/collections.ts';
import type { Candidate, Name, Pair } from './names.ts';

/** For each name, the finished matches that it has in common with each name of another source. */
export class Evidence {
  private readonly agreements = new Map<Name, Map<Name, number>>();
  private readonly compared = new Map<Name, Map<string, Set<string>>>();

  constructor(candidates: Candidate[]) {
    for (const { home, away, reports } of candidates.filter(({ hasSameScore }) => hasSameScore)) {
      for (const [a, b] of [home, away]) {
        this.count(a, b, reports[0]);
        this.count(b, a, reports[1]);
      }
    }
  }

  /** The matches that the two names have on the same day, at the same end and with the same score. */
  support([a, b]: Pair): number {
    return this.agreements.get(a)?.get(b) ?? 0;
  }

  /** The support that the pair would have if it were one team: the matches of the less compared of its names. */
  chances([a, b]: Pair): number {
    const chancesOf = (name: Name, other: Name): number =>
      this.compared.get(name)?.get(other.source)?.size ?? 0;
    return Math.min(chancesOf(a, b), chancesOf(b, a));
  }

  /** The most support that either name has for someone else in the other's source. */
  rivalSupport([a, b]: Pair): number {
    const rivalsOf = (name: Name, partner: Name): number[] =>
      this.partnersOf(name)
        .filter((rival) => rival !== partner && rival !== name && rival.source === partner.source)
        .map((rival) => this.support([name, rival]));
    return Math.max(0, ...rivalsOf(a, b), ...rivalsOf(b, a));
  }

  partnersOf(name: Name): Name[] {
    return [...(this.agreements.get(name)?.keys() ?? [])];
  }

  private count(name: Name, other: Name, report: string): void {
    entryOf(this.agreements, name, () => new Map()).set(other, this.support([name, other]) + 1);
    const bySource = entryOf(this.compared, name, () => new Map<string, Set<string>>());
    entryOf(bySource, other.source, () => new Set()).add(report);
  }
}
