import type { Market, Pair, Result } from './match.ts';
import type { MarketParameters } from './parameters.ts';
import type { Meeting } from './rating-state.ts';
import type { ScoreForecast } from './score-model.ts';
import { observe } from './strength.ts';

/** What a unit of strength is worth in the log ratio of home wins to away wins. */
const leanPerStrength = 1.8;

/** Moves the ratings towards what the bookmakers thought of a match that has now been played. */
export function learnFromMarket(
  { competition, home, away }: Meeting,
  { openingMarket, closingMarket }: Result,
  { score, apathyGap }: { score: ScoreForecast; apathyGap: number },
  parameters: MarketParameters,
): void {
  const closing = closingMarket ?? openingMarket;
  if (!closing) return;
  // Closing prices also hold news of that day's line-ups, which says little about the next match.
  const priced =
    parameters.openingShare * fairLean(openingMarket ?? closing) +
    (1 - parameters.openingShare) * fairLean(closing);
  const surprise = (parameters.stretch * priced - lean(score)) / leanPerStrength;
  observe(home.strength, away.strength, surprise, parameters.noise);
  competition.homeAdvantage += parameters.homeAdvantageRate * surprise;
  competition.apathyCost -= parameters.apathyRate * surprise * apathyGap;

  const tooManyDraws = Math.log(score.draw / closing.draw);
  competition.rho += parameters.competitionDrawRate * tooManyDraws;
  for (const team of [home, away]) {
    team.homeLiking += parameters.homeLikingRate * surprise;
    team.tempo += parameters.tempoRate * tooManyDraws;
    team.rho += parameters.teamDrawRate * tooManyDraws;
  }
}

function lean({ home, away }: Pair): number {
  return Math.log(home / away);
}

/** Bookmakers load their margin on the outsider, so the wider it is, the more it flattens the prices. */
function fairLean(market: Market): number {
  return lean(market) * (1 + market.margin);
}
