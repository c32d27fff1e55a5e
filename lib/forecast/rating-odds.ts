import type { Fixture, Forecaster, Result } from './match.ts';
import type { Parameters } from './parameters.ts';
import { margin } from './performance.ts';
import { type RatingForecast, rating } from './rating.ts';
import { newRatingState, type RatingState } from './rating-state.ts';
import { forecastScore, type ScoreForecast } from './score-model.ts';

export interface RatingOddsState {
  readonly ratings: RatingState;
  /** By competition, the share by which favourites have done better than they were priced. */
  readonly favouriteBias: Record<string, number>;
}

export interface RatingOddsForecast {
  readonly score: ScoreForecast;
  readonly rated: RatingForecast;
}

export function newRatingOddsState(): RatingOddsState {
  return { ratings: newRatingState(), favouriteBias: {} };
}

/** Ratings that follow earlier matches' odds, less the bias that they take over with them. */
export function ratingOdds(
  parameters: Parameters,
  { ratings, favouriteBias }: RatingOddsState,
): Forecaster<RatingOddsForecast> {
  const model = rating(parameters.ratingOdds, ratings, parameters.market);
  return {
    forecast(fixture: Fixture): RatingOddsForecast {
      const rated = model.forecast(fixture);
      const { homeGoals, awayGoals, rho } = rated.score;
      const tilt = (homeGoals / awayGoals) ** ((favouriteBias[fixture.competitionId] ?? 0) / 2);
      return { score: forecastScore(homeGoals * tilt, awayGoals / tilt, rho), rated };
    },

    learn(fixture: Fixture, result: Result, { score, rated }: RatingOddsForecast): void {
      model.learn(fixture, result, rated);
      const error = Math.sign(margin(result.goals)) - (score.home - score.away);
      const change =
        parameters.market.favouriteBiasRate * Math.log(score.homeGoals / score.awayGoals) * error;
      favouriteBias[fixture.competitionId] = (favouriteBias[fixture.competitionId] ?? 0) + change;
    },
  };
}
