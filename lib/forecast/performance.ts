import type { Pair, Result } from './match.ts';
import type { RatingParameters } from './parameters.ts';
import type { ScoreForecast } from './score-model.ts';

/** A competition's recent totals per match. What counts as a shot differs by league and by year. */
export interface ShotRates {
  matches: number;
  goals: number;
  shots: number;
  shotsOnTarget: number;
}

/** How far a match went beyond its forecast, in goals. */
export interface Surprise {
  readonly margin: number;
  readonly total: number;
  /** How loosely the margin tells of the teams' strength. */
  readonly noise: number;
}

const shotRateMatches = 200;
/** Not tuned: the seasons that the parameters come from have no xG. */
const xgShare = 0.5;

export function newShotRates(): ShotRates {
  return { matches: 5, goals: 2.6, shots: 24, shotsOnTarget: 9 };
}

export function learnShotRates(rates: ShotRates, { goals, shots, shotsOnTarget }: Result): void {
  if (!shots || !shotsOnTarget) return;
  rates.matches = Math.min(rates.matches + 1, shotRateMatches);
  rates.goals += (sum(goals) - rates.goals) / rates.matches;
  rates.shots += (sum(shots) - rates.shots) / rates.matches;
  rates.shotsOnTarget += (sum(shotsOnTarget) - rates.shotsOnTarget) / rates.matches;
}

export function sum({ home, away }: Pair): number {
  return home + away;
}

export function margin(pair: Pair | null): number {
  return pair ? pair.home - pair.away : 0;
}

/** Judges a match by its goals and, where they are known, by its chances, which hold less luck. */
export function judge(
  result: Result,
  forecast: ScoreForecast,
  rates: ShotRates,
  parameters: RatingParameters,
): Surprise {
  const byShots = judgeShots(result, forecast, rates, parameters);
  if (!result.xg) return byShots ?? judgeGoals(result.goals, forecast, parameters.goalsNoise);
  const byXg = judgeGoals(result.xg, forecast, parameters.chancesNoise);
  const other = byShots ?? judgeGoals(result.goals, forecast, parameters.goalsNoise);
  return {
    margin: xgShare * byXg.margin + (1 - xgShare) * other.margin,
    total: xgShare * byXg.total + (1 - xgShare) * other.total,
    noise: xgShare * byXg.noise + (1 - xgShare) * other.noise,
  };
}

function judgeGoals(goals: Pair, { homeGoals, awayGoals }: ScoreForecast, noise: number): Surprise {
  return {
    margin: margin(goals) - (homeGoals - awayGoals),
    total: sum(goals) - homeGoals - awayGoals,
    noise,
  };
}

function judgeShots(
  { goals, halfTimeGoals, shots, shotsOnTarget, corners, redCards }: Result,
  { homeGoals, awayGoals }: ScoreForecast,
  rates: ShotRates,
  parameters: RatingParameters,
): Surprise | null {
  if (!shots || !shotsOnTarget) return null;
  const goalsPerShot = rates.goals / rates.shots;
  const goalsPerShotOnTarget = rates.goals / rates.shotsOnTarget;
  // A side that leads early or loses a player shoots less than its strength would have it.
  const deservedMargin =
    parameters.goalWeight * margin(goals) +
    parameters.shotWeight * goalsPerShot * margin(shots) +
    parameters.shotOnTargetWeight * goalsPerShotOnTarget * margin(shotsOnTarget) +
    parameters.cornerWeight * margin(corners) +
    parameters.halfTimeWeight * margin(halfTimeGoals) +
    parameters.redCardWeight * margin(redCards);
  const chances = (goalsPerShot * sum(shots) + goalsPerShotOnTarget * sum(shotsOnTarget)) / 2;
  const deservedTotal = chances + parameters.totalGoalShare * (sum(goals) - chances);
  return {
    margin: deservedMargin - (homeGoals - awayGoals),
    total: deservedTotal - homeGoals - awayGoals,
    noise: parameters.chancesNoise,
  };
}
