import { z } from 'zod';
import type { IsoDate } from '../base/dates.ts';
import type { Competition } from './competition.ts';

/** `2023/2024`, or `2025` for a competition that is played within a calendar year. */
export type Season = string;

/** These ended 2019/2020 in the spring, and began the next season while others still played the last. */
const earlyStartsIn2020 = ['Belgium', 'Denmark', 'France', 'Mexico', 'Poland', 'Russia', 'Scotland'];

export function splitSeason(startYear: number): Season {
  return `${startYear}/${startYear + 1}`;
}

export function startYearOf(season: Season): number {
  return Number(season.slice(0, 4));
}

/** The season to which a match on that day belongs, for a source that does not say. */
export function seasonOn(
  date: IsoDate,
  competition: Pick<Competition, 'country' | 'isCalendarYear'>,
): Season {
  const year = Number(date.slice(0, 4));
  if (competition.isCalendarYear) return String(year);
  const isLate = year === 2020 && !earlyStartsIn2020.includes(competition.country);
  return splitSeason(date < `${year}-${isLate ? '09' : '07'}-01` ? year - 1 : year);
}

/** Reads `2023/2024`, `2023-24` or `2025`. */
export function readSeason(text: string): Season | undefined {
  const [, start, end] = /^((?:19|20)\d\d)(?:\s*[-/–]\s*(\d\d|\d{4}))?$/.exec(text.trim()) ?? [];
  if (start === undefined || end === undefined) return start;
  return String(Number(start) + 1).endsWith(end) ? splitSeason(Number(start)) : undefined;
}

export const seasonSchema: z.ZodType<Season> = z
  .union([z.string(), z.number()])
  .transform((value, context) => {
    const season = readSeason(String(value));
    if (!season) context.addIssue(`"${value}" is not a season. Write it as 2023/2024 or 2025.`);
    return season ?? z.NEVER;
  });
