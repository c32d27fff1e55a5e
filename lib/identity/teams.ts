import { areListedTogether, type Name, type Pair } from './names.ts';

export type Method = 'configuration' | 'fixtures' | 'spelling';

/** Names, gathered into teams. Each starts as a team of its own. */
export class Teams {
  private readonly teams: Map<Name, Name[]>;
  private readonly methods = new Map<Name, Method>();
  private readonly keptApart: Pair[];

  /** The user has said that each pair in `keptApart` is two teams. */
  constructor(names: Name[], keptApart: Pair[]) {
    this.teams = new Map(names.map((name) => [name, [name]]));
    this.keptApart = keptApart;
  }

  /** All the names of that name's team. */
  of(name: Name): Name[] {
    return this.teams.get(name) ?? [name];
  }

  all(): Name[][] {
    return [...new Set(this.teams.values())];
  }

  methodOf(name: Name): Method | undefined {
    return this.methods.get(name);
  }

  areOne([a, b]: Pair): boolean {
    return this.of(a) === this.of(b);
  }

  areKeptApart([a, b]: Pair): boolean {
    const spans = (one: Name, other: Name): boolean => this.areOne([a, one]) && this.areOne([b, other]);
    return this.keptApart.some(([one, other]) => spans(one, other) || spans(other, one));
  }

  /** Whether they are two teams now, and neither the user nor a source holds that they must stay so. */
  mayJoin(pair: Pair): boolean {
    const [a, b] = pair;
    const areTwoInASource = (): boolean =>
      this.of(a).some((one) => this.of(b).some((other) => areListedTogether(one, other)));
    return !this.areOne(pair) && !this.areKeptApart(pair) && !areTwoInASource();
  }

  shareASource([a, b]: Pair): boolean {
    return this.of(a).some((one) => this.of(b).some((other) => one.source === other.source));
  }

  join(pair: Pair, method: Method): void {
    if (this.areOne(pair)) return;
    const team = pair.flatMap((name) => this.of(name));
    for (const name of team) this.teams.set(name, team);
    for (const name of pair) if (!this.methods.has(name)) this.methods.set(name, method);
  }
}
