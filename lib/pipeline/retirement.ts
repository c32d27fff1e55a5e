import { groupBy } from '../base/collections.ts';

/** A match as one copy of a file, or the lake, has it. A row that could not be read may lack any part. */
export interface Listing {
  date?: string;
  home?: string;
  away?: string;
  line: number;
}

export interface Copy<Match extends Listing> {
  matches: Match[];
  /** Those of its matches that the lake did not have. */
  added: Match[];
  unreadable: Listing[];
}

const leastShare = 0.95;

function resembles(a: Listing, b: Listing): boolean {
  return [a.date === b.date, a.home === b.home, a.away === b.away].filter(Boolean).length >= 2;
}

/** Which of the matches that a newer copy lacks are gone for good, and not merely cut off or not yet played. */
export function retiredMatches<Match extends Listing>(
  inLake: Match[],
  missing: Match[],
  copy: Copy<Match>,
): Match[] {
  if (copy.matches.length < leastShare * inLake.length) return [];
  const lastDate = copy.matches.reduce((last, { date = '' }) => (date > last ? date : last), '');
  const lastLine = copy.matches.reduce((last, { line }) => Math.max(last, line), 0);
  const [lakeDays, copyDays] = [inLake, copy.matches].map((matches) => groupBy(matches, ({ date }) => date));

  return missing.filter((match) => {
    const isUnreadable = copy.unreadable.some((row) => resembles(row, match));
    // Not every file is in order of date, so a cut one can reach past the matches that it lost.
    const isCutOff = copy.added.length === 0 && match.line > lastLine;
    const isPassed = lastDate > (match.date ?? '');
    const isMoved = copy.added.some(({ home, away }) => home === match.home && away === match.away);
    // On a copy's last day, a respelt team shows only as a day that has lost no match.
    const isRespelt = (copyDays?.get(match.date)?.length ?? 0) >= (lakeDays?.get(match.date)?.length ?? 0);
    return !isUnreadable && !isCutOff && (isPassed || isMoved || isRespelt);
  });
}
