import type { CountryState } from './all-models.ts';

/** One season of one competition, and the days that its matches span. */
export interface Season {
  readonly country: string;
  readonly competitionId: string;
  readonly season: string;
  readonly firstDay: number;
  readonly lastDay: number;
}

/** A country's models as they stood between two seasons, having learnt every match before `day`. */
export interface Checkpoint {
  readonly day: number;
  /** The seasons that it has learnt, by their keys. */
  readonly seasons: readonly string[];
  readonly state: CountryState;
}

export interface ReplayPlan {
  /** The checkpoints that still hold, oldest first. The replay starts from the last, or from nothing. */
  readonly kept: readonly Checkpoint[];
  readonly fromDay: number;
  readonly seasons: readonly Season[];
  /** The checkpoints to take on the way. */
  readonly stops: readonly Omit<Checkpoint, 'state'>[];
}

/** With two, a correction to last season is as cheap as this season's new matches. */
export const checkpointsKept = 2;

export function keyOf({ competitionId, season }: Pick<Season, 'competitionId' | 'season'>): string {
  return `${competitionId} ${season}`;
}

export function startYearOf(season: string): number {
  return Number.parseInt(season, 10);
}

/** The days on which a new year's first season begins with no earlier season still running. */
function breaksBetween(seasons: readonly Season[]): Omit<Checkpoint, 'state'>[] {
  const inOrder = seasons.toSorted((one, other) => one.firstDay - other.firstDay);
  return inOrder.flatMap(({ firstDay, season }, index) => {
    const earlier = inOrder.slice(0, index);
    const isBreak = earlier.every(
      (past) => past.lastDay < firstDay && startYearOf(past.season) < startYearOf(season),
    );
    return isBreak && index > 0 ? [{ day: firstDay, seasons: earlier.map(keyOf).sort() }] : [];
  });
}

/** Finds the least that must be replayed for one country to get what a replay of everything would give. */
export function planReplay(
  seasons: readonly Season[],
  changedKeys: ReadonlySet<string>,
  saved: readonly Checkpoint[],
): ReplayPlan {
  const breaks = breaksBetween(seasons);
  const kept = saved.filter(
    (checkpoint) =>
      !checkpoint.seasons.some((key) => changedKeys.has(key)) &&
      breaks.some(
        ({ day, seasons: before }) => day === checkpoint.day && String(before) === String(checkpoint.seasons),
      ),
  );
  const fromDay = kept.at(-1)?.day ?? Math.min(...seasons.map(({ firstDay }) => firstDay));
  const stops = breaks.slice(-checkpointsKept).filter(({ day }) => day > fromDay);
  return { kept, fromDay, seasons: seasons.filter(({ firstDay }) => firstDay >= fromDay), stops };
}
