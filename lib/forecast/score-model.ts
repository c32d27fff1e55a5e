/** A forecast of the score, and what follows from it. */
export interface ScoreForecast {
  readonly homeGoals: number;
  readonly awayGoals: number;
  /** Dixon and Coles's dependence between low scores. Below 0 it adds to 0-0 and 1-1. */
  readonly rho: number;
  readonly home: number;
  readonly draw: number;
  readonly away: number;
  readonly over25: number;
}

const mostGoals = 20;
const lowestMean = 0.05;
const highestMean = 6;

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

/** Two Poisson counts of goals, with Dixon and Coles's correction of 0-0, 1-0, 0-1 and 1-1. */
export function forecastScore(homeMean: number, awayMean: number, dependence: number): ScoreForecast {
  const homeGoals = clamp(homeMean, lowestMean, highestMean);
  const awayGoals = clamp(awayMean, lowestMean, highestMean);
  // Past these bounds one of the four corrected scores would have no probability left.
  const rho = clamp(
    dependence,
    -0.9 / Math.max(homeGoals, awayGoals),
    0.9 / Math.max(homeGoals * awayGoals, 1),
  );

  // The sums are in units of the probability of 0-0.
  let [home, draw, away] = [0, 0, 0];
  let [homeExactly, awayExactly, homeFewer, awayFewer] = [1, 1, 0, 0];
  for (let goals = 0; goals <= mostGoals; goals++) {
    home += homeExactly * awayFewer;
    draw += homeExactly * awayExactly;
    away += awayExactly * homeFewer;
    homeFewer += homeExactly;
    awayFewer += awayExactly;
    homeExactly *= homeGoals / (goals + 1);
    awayExactly *= awayGoals / (goals + 1);
  }

  const all = home + draw + away;
  const correction = homeGoals * awayGoals * rho;
  const total = homeGoals + awayGoals;
  return {
    homeGoals,
    awayGoals,
    rho,
    home: (home + correction) / all,
    draw: (draw - 2 * correction) / all,
    away: (away + correction) / all,
    over25: 1 - (1 + total + (total * total) / 2) / all,
  };
}
