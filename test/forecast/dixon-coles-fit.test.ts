import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newLeague, refit } from '../../lib/forecast/dixon-coles-fit.ts';
import { tunedParameters } from '../../lib/forecast/parameters.ts';
import { forecastScore } from '../../lib/forecast/score-model.ts';
import { asMatches, inventSeason, teamsNamed } from './invented.ts';

function chanceOf(homeGoals, awayGoals, homeMean, awayMean, rho) {
  const poisson = (goals, mean) =>
    goals === 0 ? Math.exp(-mean) : (poisson(goals - 1, mean) * mean) / goals;
  const tau = {
    '0-0': 1 - rho * homeMean * awayMean,
    '0-1': 1 + rho * homeMean,
    '1-0': 1 + rho * awayMean,
    '1-1': 1 - rho,
  };
  return (
    poisson(homeGoals, homeMean) * poisson(awayGoals, awayMean) * (tau[`${homeGoals}-${awayGoals}`] ?? 1)
  );
}

it('sums the table of scores into results and totals', () => {
  const goals = [...Array(25).keys()];
  const where = (holds) =>
    goals
      .flatMap((home) => goals.map((away) => (holds(home, away) ? chanceOf(home, away, 1.8, 0.9, -0.1) : 0)))
      .reduce((sum, chance) => sum + chance);
  expect(forecastScore(1.8, 0.9, -0.1)).toMatchObject({
    home: expect.closeTo(
      where((home, away) => home > away),
      9,
    ),
    draw: expect.closeTo(
      where((home, away) => home === away),
      9,
    ),
    away: expect.closeTo(
      where((home, away) => home < away),
      9,
    ),
    over25: expect.closeTo(
      where((home, away) => home + away > 2),
      9,
    ),
  });
});

it('finds the values at which the time-weighted likelihood is highest', () => {
  const teams = teamsNamed('Alto', 20);
  const matches = asMatches([2020, 2021, 2022].flatMap((year) => inventSeason({ year, teams })));
  const today = matches.at(-1).fixture.day + 1;
  const league = newLeague();
  league.teams.push(...teams.map(() => ({ attack: 1, defence: 1 })));
  league.scores = matches.map(({ fixture, result: { goals } }) => ({
    day: fixture.day,
    home: teams.indexOf(fixture.homeTeamId),
    away: teams.indexOf(fixture.awayTeamId),
    homeGoals: goals.home,
    awayGoals: goals.away,
  }));
  const logLikelihood = () =>
    league.scores.reduce((sum, { day, home, away, homeGoals, awayGoals }) => {
      const homeMean = league.homeRate * league.teams[home].attack * league.teams[away].defence;
      const awayMean = league.awayRate * league.teams[away].attack * league.teams[home].defence;
      return (
        sum +
        Math.exp(-0.002 * (today - day)) *
          Math.log(chanceOf(homeGoals, awayGoals, homeMean, awayMean, league.rho))
      );
    }, 0);

  refit(league, today, { decayPerDay: 0.002, priorGoals: 1e-6, newcomerHandicap: 0 });

  const best = logLikelihood();
  const values = [
    ...['homeRate', 'awayRate', 'rho'].map((name) => [league, name, 0.06]),
    ...league.teams.flatMap((team) => ['attack', 'defence'].map((name) => [team, name, 0.01])),
  ];
  for (const [owner, name, nudge] of values) {
    const fitted = owner[name];
    for (const other of [fitted - nudge, fitted + nudge]) {
      owner[name] = other;
      expect(logLikelihood(), name).toBeLessThan(best);
    }
    owner[name] = fitted;
  }
});

it('settles in a cup, where most teams have played a match or two', () => {
  const goals = fc.integer({ min: 0, max: 5 });
  const ties = fc.array(fc.tuple(goals, goals), { minLength: 30, maxLength: 150 });
  fc.assert(
    fc.property(ties, (scores) => {
      const league = newLeague();
      league.teams.push(...scores.flatMap(() => [0, 1].map(() => ({ attack: 1, defence: 1 }))));
      league.scores = scores.map(([homeGoals, awayGoals], tie) => ({
        day: 0,
        home: 2 * tie,
        away: 2 * tie + 1,
        homeGoals,
        awayGoals,
      }));
      for (const day of [14, 28, 42]) refit(league, day, tunedParameters.dixonColes);

      const mean = (of) => league.scores.reduce((sum, score) => sum + of(score), 0) / scores.length;
      const fitted = mean(
        ({ home, away }) => league.homeRate * league.teams[home].attack * league.teams[away].defence,
      );
      expect(Math.abs(fitted - mean(({ homeGoals }) => homeGoals))).toBeLessThan(0.6);
    }),
    { seed: 8, numRuns: 30 },
  );
});
