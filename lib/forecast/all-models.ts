import { type BaseRateForecast, type BaseRateState, baseRate } from './base-rate.ts';
import { type DixonColesForecast, type DixonColesState, dixonColes } from './dixon-coles.ts';
import type { Fixture, Forecaster, Result } from './match.ts';
import { tunedParameters } from './parameters.ts';
import { type RatingForecast, rating } from './rating.ts';
import {
  newRatingOddsState,
  type RatingOddsForecast,
  type RatingOddsState,
  ratingOdds,
} from './rating-odds.ts';
import { newRatingState, type RatingState } from './rating-state.ts';

/** All that the models have learnt of one country. */
export interface CountryState {
  readonly baseRate: BaseRateState;
  readonly dixonColes: DixonColesState;
  readonly rating: RatingState;
  readonly ratingOdds: RatingOddsState;
  trainedThroughDay: number | null;
}

export interface Forecasts {
  readonly baseRate: BaseRateForecast;
  readonly dixonColes: DixonColesForecast;
  readonly rating: RatingForecast;
  readonly ratingOdds: RatingOddsForecast;
  readonly trainedThroughDay: number | null;
}

export function newCountryState(): CountryState {
  return {
    baseRate: {},
    dixonColes: {},
    rating: newRatingState(),
    ratingOdds: newRatingOddsState(),
    trainedThroughDay: null,
  };
}

export function allModels(state: CountryState): Forecaster<Forecasts> {
  const models = {
    baseRate: baseRate(state.baseRate),
    dixonColes: dixonColes(tunedParameters.dixonColes, state.dixonColes),
    rating: rating(tunedParameters.rating, state.rating),
    ratingOdds: ratingOdds(tunedParameters, state.ratingOdds),
  };
  return {
    forecast(fixture: Fixture): Forecasts {
      return {
        baseRate: models.baseRate.forecast(fixture),
        dixonColes: models.dixonColes.forecast(fixture),
        rating: models.rating.forecast(fixture),
        ratingOdds: models.ratingOdds.forecast(fixture),
        trainedThroughDay: state.trainedThroughDay,
      };
    },

    learn(fixture: Fixture, result: Result, forecasts: Forecasts): void {
      models.baseRate.learn(fixture, result, forecasts.baseRate);
      models.dixonColes.learn(fixture, result, forecasts.dixonColes);
      models.rating.learn(fixture, result, forecasts.rating);
      models.ratingOdds.learn(fixture, result, forecasts.ratingOdds);
      state.trainedThroughDay = fixture.day;
    },
  };
}
