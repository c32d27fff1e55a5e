import { allModels, type Forecasts, newCountryState } from './all-models.ts';
import type { Match } from './match.ts';
import { type Checkpoint, checkpointsKept, type ReplayPlan } from './replay-plan.ts';
import { walkForward } from './walk-forward.ts';

export interface Replay {
  /** One for each match, in the same order. */
  readonly forecasts: readonly Forecasts[];
  readonly checkpoints: readonly Checkpoint[];
}

/** Forecasts the matches of a plan's seasons, which are in order of day. */
export function replay({ kept, stops }: ReplayPlan, matches: readonly Match[]): Replay {
  const state = structuredClone(kept.at(-1)?.state) ?? newCountryState();
  const models = allModels(state);
  const checkpoints = [...kept];
  let forecasts: Forecasts[] = [];
  for (const stop of stops) {
    const end = matches.findIndex(({ fixture }) => fixture.day >= stop.day);
    forecasts = forecasts.concat(walkForward(models, matches.slice(forecasts.length, end)));
    checkpoints.push({ ...stop, state: structuredClone(state) });
  }
  forecasts = forecasts.concat(walkForward(models, matches.slice(forecasts.length)));
  return { forecasts, checkpoints: checkpoints.slice(-checkpointsKept) };
}
