import type { Fixture, Pair } from './match.ts';
import type { RatingParameters } from './parameters.ts';

interface Standing {
  points: number;
  played: number;
}

/** A league's table so far this season, from results alone. */
export interface Table {
  readonly standings: Record<string, Standing>;
  teams: number;
  /** How many matches each team is expected to play. */
  rounds: number;
  mostPlayed: number;
  readonly lastSeason: { readonly teams: number; readonly rounds: number } | null;
}

/** Until so few matches are left, every team is taken to be trying. */
const runInMatches = 10;
const pointsPerMatch = 1.35;
const relegatedTeams = 3;

export function newTable(last?: Table): Table {
  const lastSeason = last ? { teams: last.teams, rounds: last.mostPlayed } : null;
  return { standings: {}, teams: 0, rounds: 0, mostPlayed: 0, lastSeason };
}

export function recordResult(table: Table, { homeTeamId, awayTeamId }: Fixture, { home, away }: Pair): void {
  const points = (scored: number, conceded: number): number =>
    scored > conceded ? 3 : Number(scored === conceded);
  recordPoints(table, homeTeamId, points(home, away));
  recordPoints(table, awayTeamId, points(away, home));
  // Some leagues play more than twice round, which only the season before can tell.
  const roundsBefore = table.lastSeason?.teams === table.teams ? table.lastSeason.rounds : 0;
  table.rounds = Math.max(2 * (table.teams - 1), roundsBefore);
}

function recordPoints(table: Table, teamId: string, points: number): void {
  if (!table.standings[teamId]) table.teams++;
  table.standings[teamId] ??= { points: 0, played: 0 };
  const standing = table.standings[teamId];
  standing.points += points;
  standing.played++;
  table.mostPlayed = Math.max(table.mostPlayed, standing.played);
}

/**
 * From 0 to 1, how little a team has left to play for: 1 on the last day when it is far from the
 * title or promotion, from the places for Europe or the play-offs, and from relegation.
 */
export function apathy(
  table: Table,
  teamId: string,
  tier: number | null,
  parameters: RatingParameters,
): number {
  const standing = table.standings[teamId];
  if (!standing || tier === null) return 0;
  const left = table.rounds - standing.played;
  if (left < 1 || left > Math.min(runInMatches, standing.played)) return 0;

  const projected = ({ points, played }: Standing): number => points - pointsPerMatch * played;
  const rivals = Object.values(table.standings).filter((rival) => rival !== standing);
  const ranked = new Float64Array(rivals.map(projected)).sort().reverse();
  const closenessTo = (lastPlace: number): number => {
    const gap = projected(standing) - (ranked[lastPlace - 1] ?? Number.POSITIVE_INFINITY);
    return Math.exp(-((gap / parameters.pointsInReach) ** 2) / left);
  };
  const stakes =
    parameters.titleStake * closenessTo(tier === 1 ? 1 : 2) +
    parameters.placeStake * (closenessTo(4) + closenessTo(6)) +
    parameters.relegationStake * closenessTo(table.teams - relegatedTeams);
  return Math.exp(-stakes - (left - 1) / parameters.apathyMatches);
}
