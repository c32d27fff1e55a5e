// Writes the rows of gold.forecast_outputs.
import { entryOf } from '../base/collections.ts';
import { addDays, type IsoDate } from '../base/dates.ts';
import type { NewRow } from '../base/table.ts';
import type { Forecasts } from './all-models.ts';
import type { LakeMatch } from './inputs.ts';

const dates = new Map<number, IsoDate>();

function dateOf(day: number | null): IsoDate | null {
  return day === null ? null : entryOf(dates, day, () => addDays('1970-01-01', day));
}

/** Further digits mean nothing, and would double what is landed. */
function round(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

export function rowOf({ matchId, season, fixture }: LakeMatch, forecasts: Forecasts): NewRow {
  const { baseRate, dixonColes, rating, ratingOdds } = forecasts;
  return {
    match_id: matchId,
    competition_id: fixture.competitionId,
    season,
    trained_through_date: dateOf(forecasts.trainedThroughDay),
    fitted_through_date: dateOf(dixonColes.trainedThroughDay),
    home_rating: round(rating.homeRating),
    away_rating: round(rating.awayRating),
    base_home: round(baseRate.home),
    base_draw: round(baseRate.draw),
    base_over: round(baseRate.over25),
    base_home_goals: round(baseRate.homeGoals),
    base_away_goals: round(baseRate.awayGoals),
    dc_home: round(dixonColes.score.home),
    dc_draw: round(dixonColes.score.draw),
    dc_over: round(dixonColes.score.over25),
    dc_home_goals: round(dixonColes.score.homeGoals),
    dc_away_goals: round(dixonColes.score.awayGoals),
    dc_rho: round(dixonColes.score.rho),
    rating_home: round(rating.score.home),
    rating_draw: round(rating.score.draw),
    rating_over: round(rating.score.over25),
    rating_home_goals: round(rating.score.homeGoals),
    rating_away_goals: round(rating.score.awayGoals),
    rating_rho: round(rating.score.rho),
    odds_home: round(ratingOdds.score.home),
    odds_draw: round(ratingOdds.score.draw),
    odds_over: round(ratingOdds.score.over25),
    odds_home_goals: round(ratingOdds.score.homeGoals),
    odds_away_goals: round(ratingOdds.score.awayGoals),
    odds_rho: round(ratingOdds.score.rho),
  };
}
