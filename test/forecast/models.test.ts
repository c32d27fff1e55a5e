import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allModels, newCountryState } from '../../lib/forecast/all-models.ts';
import { walkForward } from '../../lib/forecast/walk-forward.ts';
import { asMatches, inventSeason, teamsNamed } from './invented.ts';

const top = teamsNamed('Alto', 10);
const lower = teamsNamed('Basso', 10);
const history = [2021, 2022].flatMap((year) => [
  ...inventSeason({ year, teams: top }),
  ...inventSeason({ division: 'I2', year, teams: lower }),
]);

const forecastAll = (invented) => walkForward(allModels(newCountryState()), asMatches(invented));
const forecastNext = (fixture, past = history) =>
  forecastAll([...past, { division: 'I1', year: 2023, date: '2023-08-20', ...fixture }]).at(-1);
const scoreModels = ['dixonColes', 'rating', 'ratingOdds'];

describe('the models', () => {
  it('change no forecast of a day or before it when that day has another result or other odds', () => {
    const before = forecastAll(history);
    const dates = history.map(({ date }) => date).sort();
    const pair = fc.tuple(fc.nat(9), fc.nat(9));
    const price = fc.integer({ min: 2, max: 9 });
    const change = fc.record({ goals: pair, onTarget: pair, xg: pair, odds: fc.tuple(price, price, price) });
    fc.assert(
      fc.property(fc.nat(history.length - 21), change, (index, changed) => {
        const after = forecastAll(history.with(index, { ...history[index], ...changed }));
        const known = dates.lastIndexOf(history[index].date) + 1;
        expect(JSON.stringify(after.slice(0, known))).toBe(JSON.stringify(before.slice(0, known)));
        expect(JSON.stringify(after.slice(known))).not.toBe(JSON.stringify(before.slice(known)));
      }),
      { seed: 8, numRuns: 30 },
    );
  });

  it('give every result a chance after any matches, however odd', () => {
    const team = fc.constantFrom(...top.slice(0, 5));
    const pair = (most) => fc.tuple(fc.nat(most), fc.nat(most));
    const price = fc.constantFrom(1.01, 2, 15, 500);
    const match = fc.record(
      {
        division: fc.constantFrom('I1', 'I2', 'cup'),
        year: fc.integer({ min: 2000, max: 2012 }),
        month: fc.integer({ min: 1, max: 9 }),
        home: team,
        away: team,
        goals: pair(31),
        shots: pair(40),
        onTarget: pair(20),
        xg: pair(10),
        odds: fc.tuple(price, price, price),
      },
      { requiredKeys: ['division', 'year', 'month', 'home', 'away'] },
    );
    fc.assert(
      fc.property(
        fc.array(
          match.filter(({ home, away }) => home !== away),
          { maxLength: 80, size: 'max' },
        ),
        (matches) => {
          const forecasts = forecastAll(
            matches.map((one) => ({ ...one, date: `${one.year}-0${one.month}-01` })),
          );
          const scores = forecasts.flatMap((forecast) => scoreModels.map((model) => forecast[model].score));
          const isSound = ({ home, draw, away, over25 }) =>
            Math.min(home, draw, away, over25) > 1e-5 && Math.abs(home + draw + away - 1) < 1e-9;
          expect(scores.filter((score) => !isSound(score))).toEqual([]);
        },
      ),
      { seed: 8, numRuns: 100 },
    );
  });

  it.each(scoreModels)('%s favours the stronger side, even away', (model) => {
    const { score } = forecastNext({ home: top[9], away: top[0] })[model];
    expect(score.away).toBeGreaterThan(score.home + 0.1);
  });

  it.each(scoreModels)('%s expects less of an unknown newcomer than of a middling side', (model) => {
    const chanceOf = (home) => forecastNext({ home, away: top[0] })[model].score.home;
    expect(chanceOf('Nuovo')).toBeLessThan(chanceOf(top[3]));
  });

  it.each(scoreModels)('%s sees no home side on neutral ground', (model) => {
    const { score } = forecastNext({ division: 'cup', isNeutral: true, home: 'North', away: 'South' }, [])[
      model
    ];
    expect(score.home).toBeCloseTo(score.away, 9);
  });
});

describe('rating', () => {
  it('carries a promoted team up, below the average but above a weaker one', () => {
    const { homeRating, awayRating } = forecastNext({ home: lower[0], away: lower[9] }).rating;
    expect(homeRating).toBeLessThan(0.1);
    expect(homeRating).toBeGreaterThan(awayRating + 0.3);
  });

  it('favours the higher division in a cup, and any league side over an unknown one', () => {
    const inCup = (home, away) => forecastNext({ division: 'cup', home, away }).rating;
    expect(inCup(top[4], lower[4]).homeRating).toBeGreaterThan(inCup(top[4], lower[4]).awayRating + 0.2);
    expect(inCup(lower[4], 'Village').homeRating).toBeGreaterThan(
      inCup(lower[4], 'Village').awayRating + 0.2,
    );
  });

  it('never looks at odds, where rating-odds does', () => {
    const fixture = { home: top[1], away: top[2] };
    const withoutOdds = forecastNext(
      fixture,
      history.map((match) => ({ ...match, odds: undefined })),
    );
    expect(withoutOdds.rating).toEqual(forecastNext(fixture).rating);
    expect(withoutOdds.ratingOdds.score).not.toEqual(forecastNext(fixture).ratingOdds.score);
  });

  it.each([{ shots: [25, 3], onTarget: [10, 1] }, { xg: [3, 0.3] }])(
    'thinks more of a draw with %j',
    (chances) => {
      const draw = {
        division: 'I1',
        year: 2023,
        date: '2023-08-13',
        home: 'North',
        away: 'South',
        goals: [1, 1],
      };
      const ratingAfter = (match) =>
        forecastNext({ home: 'North', away: 'South' }, [match]).rating.homeRating;
      expect(ratingAfter({ ...draw, ...chances })).toBeGreaterThan(ratingAfter(draw) + 0.05);
    },
  );
});

it('base-rate is the shares of earlier results, after ten ordinary matches', () => {
  const played = history.filter(({ division }) => division === 'I1');
  const homeWins = played.filter(({ goals }) => goals[0] > goals[1]).length;
  expect(forecastNext({ home: top[9], away: top[0] }).baseRate.home).toBe(
    (homeWins + 4.5) / (played.length + 10),
  );
});
