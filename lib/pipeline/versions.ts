// Decides which version of each record bronze holds, as copies of a file arrive one after another.
import type { NewRow } from '../base/table.ts';
import type { Arrival } from '../landing/arrivals.ts';
import type { Dataset } from '../sources/dataset.ts';
import { type Listing, retiredMatches } from './retirement.ts';

export interface Version extends Listing {
  /** The values of the dataset's key columns, as JSON. */
  key: string;
  hash: string;
  progress: number;
  /** Absent for a version that was read from bronze. */
  news?: { json: string; arrival: Arrival };
}

export function keyOf(columns: string[], record: NewRow): string {
  return JSON.stringify(columns.map((column) => record[column]));
}

export function listingOf(record: NewRow, line: number): Listing {
  return {
    date: record.match_date?.toString(),
    home: record.home_team?.toString(),
    away: record.away_team?.toString(),
    line,
  };
}

export interface ScopeCopy {
  /** One for each key. */
  versions: Version[];
  unreadable: Listing[];
  isPartial: boolean;
}

export interface Outcome {
  /** Records that knew less than the lake did, and were ignored. */
  regressed: number;
  /** Records that the copy lacks and that stay, because it is not plainly complete. */
  spared: number;
}

/** The records of one scope of a dataset, such as one league's season. */
export class Scope {
  private readonly retires: Dataset['retires'];
  private readonly published: Version[];
  private readonly current: Map<string, Version>;
  private settled: Map<string, Version>;

  constructor(retires: Dataset['retires'], published: Version[]) {
    this.retires = retires;
    this.published = published;
    this.current = new Map(published.map((version) => [version.key, version]));
    this.settled = new Map(this.current);
  }

  apply(copy: ScopeCopy): Outcome {
    const inCopy = new Set(copy.versions.map(({ key }) => key));
    const missing =
      this.retires === 'never' ? [] : [...this.current.values()].filter(({ key }) => !inCopy.has(key));
    const retired = missing.length === 0 || copy.isPartial ? [] : this.retire(missing, copy);
    for (const { key } of retired) this.current.delete(key);

    let regressed = 0;
    for (const version of copy.versions) {
      const known = this.current.get(version.key);
      if (known?.hash === version.hash) continue;
      if (known && version.progress < known.progress) regressed++;
      else this.current.set(version.key, this.asSettled(version));
    }
    return { regressed, spared: copy.isPartial ? 0 : missing.length - retired.length };
  }

  /** Marks the end of a load. A record that a later load changes and changes back is then left as it is. */
  settle(): void {
    this.settled = new Map(this.current);
  }

  /** The versions that bronze does not have yet. */
  added(): Version[] {
    return [...this.current.values()].filter((version) => version.news);
  }

  retired(): Version[] {
    return this.published.filter(({ key }) => !this.current.has(key));
  }

  private asSettled(version: Version): Version {
    const settled = this.settled.get(version.key);
    return settled?.hash === version.hash ? settled : version;
  }

  /** A list that knows less than the lake is an old one, and lacks what came after it. */
  private isAheadOf(versions: Version[]): boolean {
    const most = (all: Version[]): number => all.reduce((top, { progress }) => Math.max(top, progress), 0);
    const shared = versions.filter(({ key }) => this.current.has(key));
    return shared.length === 0
      ? most(versions) < most([...this.current.values()])
      : shared.some(({ key, progress }) => progress < (this.current.get(key)?.progress ?? 0));
  }

  private retire(missing: Version[], { versions, unreadable }: ScopeCopy): Version[] {
    if (this.retires === 'missing') return unreadable.length > 0 || this.isAheadOf(versions) ? [] : missing;
    const added = versions.filter(({ key }) => !this.current.has(key));
    return retiredMatches([...this.current.values()], missing, { matches: versions, added, unreadable });
  }
}
