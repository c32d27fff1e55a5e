import { learnFromMarket } from './market.ts';
import type { Fixture, Forecaster, Pair, Result } from './match.ts';
import type { MarketParameters, RatingParameters } from './parameters.ts';
import { judge, learnShotRates, margin, sum } from './performance.ts';
import { type Meeting, meetingOf, type RatingState, type Team } from './rating-state.ts';
import { forecastScore, type ScoreForecast } from './score-model.ts';
import { apathy, recordResult } from './stakes.ts';
import { observe } from './strength.ts';

export interface RatingForecast {
  readonly score: ScoreForecast;
  readonly homeRating: number;
  readonly awayRating: number;
  /** How much less the home side has to play for than the away side. */
  readonly apathyGap: number;
}

/** The usual step between two divisions. It matters only in cups, and so is not tuned. */
const divisionGap = 0.5;
/** What a unit of strength is worth in goals of margin. */
const marginPerStrength = 1.35;
/** A new competition learns its levels faster over about this many matches. */
const settlingMatches = 200;

/** Ratings that move after each match. Given `market`, they also move towards that match's odds. */
export function rating(
  parameters: RatingParameters,
  state: RatingState,
  market?: MarketParameters,
): Forecaster<RatingForecast> {
  return {
    forecast(fixture: Fixture): RatingForecast {
      const { competition, home, away } = meetingOf(state, fixture, parameters);
      const homeApathy = apathy(competition.table, fixture.homeTeamId, fixture.tier, parameters);
      const awayApathy = apathy(competition.table, fixture.awayTeamId, fixture.tier, parameters);
      const apathyGap = homeApathy - awayApathy;
      const homeRating = ratingOf(home);
      const awayRating = ratingOf(away);

      const venue = fixture.isNeutral ? 0 : competition.homeAdvantage + home.homeLiking + away.homeLiking;
      const lead = homeRating - awayRating + venue - competition.apathyCost * apathyGap;
      const openness = home.tempo + away.tempo + parameters.apathyGoals * (homeApathy + awayApathy);
      const level = competition.goalLevel + openness;
      const rho = competition.rho + home.rho + away.rho;
      const score = forecastScore(Math.exp(level + lead / 2), Math.exp(level - lead / 2), rho);
      return { score, homeRating, awayRating, apathyGap };
    },

    learn(fixture: Fixture, result: Result, forecast: RatingForecast): void {
      const meeting = meetingOf(state, fixture, parameters);
      const { competition, home, away } = meeting;
      if (market) learnFromMarket(meeting, result, forecast, market);
      const learntAlready = ratingOf(home) - ratingOf(away) - (forecast.homeRating - forecast.awayRating);

      const surprise = judge(result, forecast.score, competition.shotRates, parameters);
      const stronger = surprise.margin / marginPerStrength - learntAlready;
      observe(home.strength, away.strength, stronger, surprise.noise);
      home.tempo += parameters.tempoRate * surprise.total;
      away.tempo += parameters.tempoRate * surprise.total;

      learnFromGoals(meeting, result.goals, forecast.score, parameters);
      learnShotRates(competition.shotRates, result);
      recordResult(competition.table, fixture, result.goals);
    },
  };
}

function ratingOf({ strength, finishing, tier }: Team): number {
  return strength.quality + strength.form + finishing - divisionGap * (tier - 1);
}

/** Goals have the last word: what chances and odds keep missing is learnt slowly from the scores. */
function learnFromGoals(
  { competition, home, away }: Meeting,
  goals: Pair,
  { homeGoals, awayGoals }: ScoreForecast,
  parameters: RatingParameters,
): void {
  const marginError = margin(goals) - (homeGoals - awayGoals);
  const totalError = sum(goals) / (homeGoals + awayGoals) - 1;
  home.finishing += parameters.finishingRate * marginError;
  away.finishing -= parameters.finishingRate * marginError;

  const settlingRate = settlingMatches / (settlingMatches + competition.matches) ** 2;
  competition.homeAdvantage += (parameters.homeAdvantageRate + settlingRate) * marginError;
  competition.goalLevel += (parameters.goalLevelRate + settlingRate) * totalError;
  competition.matches++;
}
