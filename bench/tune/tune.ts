import { dixonColes } from '../../lib/forecast/dixon-coles.ts';
import type { Match } from '../../lib/forecast/match.ts';
import type { Parameters } from '../../lib/forecast/parameters.ts';
import { rating } from '../../lib/forecast/rating.ts';
import { newRatingOddsState, ratingOdds } from '../../lib/forecast/rating-odds.ts';
import { newRatingState } from '../../lib/forecast/rating-state.ts';
import type { ScoreForecast } from '../../lib/forecast/score-model.ts';
import { walkForward } from '../../lib/forecast/walk-forward.ts';
import { leastSquares } from './least-squares.ts';
import { startingValues } from './starting-values.ts';

/** Later seasons are the test, and never reach the search. */
const lastSeasonYear = 2018;
const warmUpSeasons = 3;
/** The weight of a lower division's errors, and of those on total goals, beside a top division's results. */
const lowerDivisionWeight = 0.6;
const totalsWeight = 0.5;
/** The cost of a parameter straying from its start, which holds those that the data say little about. */
const strayingWeight = 0.5;

interface Search {
  readonly groups: readonly (keyof Parameters)[];
  readonly firstSeasonYear: number;
  /** How much of the target is the closing market in place of the result, which is far noisier. */
  readonly marketShare: number;
  forecast(parameters: Parameters, matches: readonly Match[]): ScoreForecast[];
}

// Most leagues have shots from 2005/2006, and closing odds from 2012/2013.
export const searches: Record<string, Search> = {
  'dixon-coles': {
    groups: ['dixonColes'],
    marketShare: 0,
    firstSeasonYear: 2012,
    forecast: (parameters, matches) =>
      walkForward(dixonColes(parameters.dixonColes, {}), matches).map(({ score }) => score),
  },
  rating: {
    groups: ['rating'],
    marketShare: 0,
    firstSeasonYear: 2005,
    forecast: (parameters, matches) =>
      walkForward(rating(parameters.rating, newRatingState()), matches).map(({ score }) => score),
  },
  'rating-odds': {
    groups: ['ratingOdds', 'market'],
    marketShare: 0.6,
    firstSeasonYear: 2012,
    forecast: (parameters, matches) =>
      walkForward(ratingOdds(parameters, newRatingOddsState()), matches).map(({ score }) => score),
  },
};

/** The ranked probability score is a sum of squares, so the best parameters are a least-squares fit. */
export function tune(search: Search, countries: readonly (readonly Match[])[]): Partial<Parameters> {
  const histories = countries.map((matches) =>
    matches.filter(
      ({ fixture: { seasonYear } }) =>
        seasonYear >= search.firstSeasonYear - warmUpSeasons && seasonYear <= lastSeasonYear,
    ),
  );
  const dimensions = search.groups.flatMap((group) => Object.keys(startingValues[group])).length;
  const best = leastSquares(dimensions, (point) => {
    const parameters = { ...startingValues, ...parametersAt(search, point) };
    const errors = point.map((value) => strayingWeight * value);
    for (const matches of histories) addErrors(errors, search, matches, search.forecast(parameters, matches));
    return new Float64Array(errors);
  });
  return parametersAt(search, best);
}

/** A point holds the log of each parameter's ratio to its starting value. */
function parametersAt({ groups }: Search, point: readonly number[]): Partial<Parameters> {
  let axis = 0;
  const scale = ([name, start]: [string, number]): [string, number] => [
    name,
    start * Math.exp(point[axis++] as number),
  ];
  return Object.fromEntries(
    groups.map((group) => [group, Object.fromEntries(Object.entries(startingValues[group]).map(scale))]),
  );
}

function addErrors(
  errors: number[],
  { firstSeasonYear, marketShare }: Search,
  matches: readonly Match[],
  forecasts: readonly ScoreForecast[],
): void {
  for (const [index, { fixture, result }] of matches.entries()) {
    if (!result || fixture.seasonYear < firstSeasonYear) continue;
    const { home, away } = result.goals;
    const forecast = forecasts[index] as ScoreForecast;
    const weight = fixture.tier === 1 ? 1 : lowerDivisionWeight;
    const target = (happened: boolean, priced = Number(happened)): number =>
      marketShare * priced + (1 - marketShare) * Number(happened);
    errors.push(
      weight * (forecast.home - target(home > away, result.closingMarket?.home)),
      weight * (forecast.away - target(home < away, result.closingMarket?.away)),
      weight * totalsWeight * (forecast.over25 - Number(home + away > 2)),
    );
  }
}
