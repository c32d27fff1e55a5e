import type { DixonColesParameters } from './parameters.ts';
import { clamp } from './score-model.ts';

/** Multipliers of the goals that a team scores and concedes. */
export interface Team {
  attack: number;
  defence: number;
}

interface Score {
  readonly day: number;
  /** Places in the league's list of teams. */
  readonly home: number;
  readonly away: number;
  readonly homeGoals: number;
  readonly awayGoals: number;
}

export interface League {
  homeRate: number;
  awayRate: number;
  rho: number;
  fittedDay: number | null;
  trainedThroughDay: number | null;
  scores: Score[];
  readonly teams: Team[];
  readonly teamIndex: Record<string, number>;
}

/** Weighted goals, seen and expected. The likelihood is at its highest where the two agree. */
class Tally {
  seen = 0;
  expected = 0;

  add(seen: number, expected: number): void {
    this.seen += seen;
    this.expected += expected;
  }

  /** The factor that would make them agree, given a gamma prior worth so many goals and a factor already applied. */
  correction(value: number, prior: number, priorGoals: number, applied = 1): number {
    return (this.seen + priorGoals) / (this.expected * applied + (priorGoals * value) / prior);
  }
}

/** A score older than this, five years, is forgotten: its weight is a few hundredths. */
const windowDays = 1826;
const tolerance = 0.002;
const mostSteps = 50;
const usual = { homeRate: 1.5, awayRate: 1.15, rho: -0.05 };
const ratePriorGoals = 20;
const rhoPriorPrecision = 100;
const largestRho = 0.2;

export function newLeague(): League {
  return { ...usual, fittedDay: null, trainedThroughDay: null, scores: [], teams: [], teamIndex: {} };
}

/** What is expected of a team before its results speak: the less it has played here, the weaker. */
export function newTeam({ newcomerHandicap }: DixonColesParameters, experience = 0): Team {
  const defence = Math.exp(newcomerHandicap * (1 - experience));
  return { attack: 1 / defence, defence };
}

/** Maximises the time-weighted likelihood of the league's scores, starting from its last fit. */
export function refit(league: League, day: number, parameters: DixonColesParameters): void {
  league.fittedDay = day;
  league.trainedThroughDay = league.scores.at(-1)?.day ?? league.trainedThroughDay;
  league.scores = league.scores.filter((score) => day - score.day <= windowDays);
  if (league.scores.length === 0) return;

  const weights = new Float64Array(league.scores.length);
  const played = league.teams.map(() => 0);
  let [weightedDay, weight] = [Number.NaN, 0];
  for (let index = 0; index < weights.length; index++) {
    const score = league.scores[index] as Score;
    if (score.day !== weightedDay) {
      weightedDay = score.day;
      weight = Math.exp(-parameters.decayPerDay * (day - score.day));
    }
    weights[index] = weight;
    played[score.home] = (played[score.home] as number) + weight;
    played[score.away] = (played[score.away] as number) + weight;
  }
  const mostPlayed = Math.max(...played);
  const priors = played.map((matches) => newTeam(parameters, matches / mostPlayed));

  for (let steps = 0; steps < mostSteps; steps++) {
    if (step(league, weights, priors, parameters.priorGoals) < tolerance) break;
  }
}

/** One round of iterative scaling, with a Newton step for rho. Returns the largest change. */
function step(league: League, weights: Float64Array, priors: readonly Team[], priorGoals: number): number {
  const { teams, scores, homeRate, awayRate, rho } = league;
  const scored = teams.map(() => new Tally());
  const conceded = teams.map(() => new Tally());
  const [atHome, awayFromHome] = [new Tally(), new Tally()];
  let rhoSlope = rhoPriorPrecision * (usual.rho - rho);
  let rhoCurvature = rhoPriorPrecision;

  for (let index = 0; index < scores.length; index++) {
    const { home, away, homeGoals, awayGoals } = scores[index] as Score;
    const weight = weights[index] as number;
    const homeMean = homeRate * (teams[home] as Team).attack * (teams[away] as Team).defence;
    const awayMean = awayRate * (teams[away] as Team).attack * (teams[home] as Team).defence;
    let homeSeen = homeGoals;
    let awaySeen = awayGoals;
    if (homeGoals <= 1 && awayGoals <= 1) {
      // A low score's likelihood has the factor 1 + rho × term, whose slope counts as goals seen.
      const sign = homeGoals === awayGoals ? -1 : 1;
      const term = sign * (homeGoals === 0 ? homeMean : 1) * (awayGoals === 0 ? awayMean : 1);
      const slope = term / Math.max(1 + rho * term, 0.1);
      if (homeGoals === 0) homeSeen += rho * slope;
      if (awayGoals === 0) awaySeen += rho * slope;
      rhoSlope += weight * slope;
      rhoCurvature += weight * slope * slope;
    }
    (scored[home] as Tally).add(weight * homeSeen, weight * homeMean);
    (conceded[away] as Tally).add(weight * homeSeen, weight * homeMean);
    atHome.add(weight * homeSeen, weight * homeMean);
    (scored[away] as Tally).add(weight * awaySeen, weight * awayMean);
    (conceded[home] as Tally).add(weight * awaySeen, weight * awayMean);
    awayFromHome.add(weight * awaySeen, weight * awayMean);
  }

  const homeFactor = atHome.correction(homeRate, usual.homeRate, ratePriorGoals);
  const awayFactor = awayFromHome.correction(awayRate, usual.awayRate, ratePriorGoals);
  league.homeRate *= homeFactor;
  league.awayRate *= awayFactor;
  league.rho = clamp(rho + rhoSlope / rhoCurvature, -largestRho, largestRho);

  // The rates have taken up what all teams share, which must not be corrected again.
  const shared = Math.sqrt(homeFactor * awayFactor);
  let largest = Math.max(Math.abs(homeFactor - 1), Math.abs(awayFactor - 1), Math.abs(league.rho - rho));
  for (const [index, team] of teams.entries()) {
    const prior = priors[index] as Team;
    const attack = (scored[index] as Tally).correction(team.attack, prior.attack, priorGoals, shared);
    const defence = (conceded[index] as Tally).correction(team.defence, prior.defence, priorGoals, shared);
    team.attack *= attack;
    team.defence *= defence;
    largest = Math.max(largest, Math.abs(attack - 1), Math.abs(defence - 1));
  }
  return largest;
}
