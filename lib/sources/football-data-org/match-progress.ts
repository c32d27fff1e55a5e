import type { NewRow } from '../../base/table.ts';

/**
 * How much a version of a match knows. The provider's replies go backwards and their stamps cannot order
 * them, so this is what keeps a known team or score from becoming unknown again.
 */
export function matchProgress(match: NewRow): number {
  const knownTeams = [match.home_team, match.away_team].filter(Boolean).length;
  const isOver = match.status === 'FINISHED' || match.status === 'AWARDED';
  if (knownTeams < 2 || match.home_team === match.away_team) return Math.min(knownTeams, 1);
  if (!match.match_date) return 1;
  if (!isOver) return 2;

  const has = (period: string): boolean =>
    [match[`${period}_home`], match[`${period}_away`]].every((goals) => Number(goals ?? -1) >= 0);
  const hadShootOut = match.duration === 'PENALTY_SHOOTOUT';
  const knowsShootOut = !hadShootOut || (has('penalties') && match.penalties_home !== match.penalties_away);
  const knowsGoals = (hadShootOut && has('regular_time')) || (has('full_time') && knowsShootOut);
  const knowsHalfTime = has('half_time') || match.status === 'AWARDED';
  return knowsGoals ? 4 + 2 * Number(knowsShootOut) + Number(knowsHalfTime) : 3;
}

/** Whether the match is over and its goals, and the shoot-out if it had one, are known. */
export function hasResult(match: NewRow): boolean {
  return matchProgress(match) >= 6;
}
