import type { Forecaster, Match } from './match.ts';

/**
 * Forecasts matches that are in order of day. A model learns a day's results only after it has
 * forecast all of that day's matches, so no forecast can know its own day or a later one.
 */
export function walkForward<Forecast>(model: Forecaster<Forecast>, matches: readonly Match[]): Forecast[] {
  const forecasts: Forecast[] = [];
  let learnt = 0;
  for (const [index, { fixture }] of matches.entries()) {
    forecasts.push(model.forecast(fixture));
    if (matches[index + 1]?.fixture.day === fixture.day) continue;
    for (; learnt <= index; learnt++) {
      const match = matches[learnt] as Match;
      if (match.result) model.learn(match.fixture, match.result, forecasts[learnt] as Forecast);
    }
  }
  return forecasts;
}
