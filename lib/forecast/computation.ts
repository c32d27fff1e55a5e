import pMap from 'p-map';
import { groupBy } from '../base/collections.ts';
import type { NewRow } from '../base/table.ts';
import { fingerprint } from '../base/text.ts';
import { type FileStore, getJson, putJson } from '../landing/file-store.ts';
import type { Computation, ComputeContext, Computed } from '../models/computation.ts';
import { type Slices, slicesOf } from '../models/slices.ts';
import type { Forecasts } from './all-models.ts';
import { readMatches, readSeasons } from './inputs.ts';
import { rowOf } from './output.ts';
import { tunedParameters } from './parameters.ts';
import { replay } from './replay.ts';
import { type Checkpoint, keyOf, planReplay, type ReplayPlan, type Season } from './replay-plan.ts';

/** One is read while another is replayed. More would only take memory. */
const countriesAtOnce = 2;

interface Work {
  readonly plans: Map<string, ReplayPlan>;
  readonly slices: Slices;
}

/** A country's name is a source's text, and so is no part of a key. */
function checkpointsKey(country: string): string {
  return `state/forecasts/${fingerprint(country)}.json`;
}

function planEverything(seasons: readonly Season[]): Work {
  const countries = [...groupBy(seasons, ({ country }) => country)];
  return {
    plans: new Map(countries.map(([country, own]) => [country, planReplay(own, new Set(), [])])),
    slices: 'all',
  };
}

async function planWork(seasons: readonly Season[], changed: Slices, store: FileStore): Promise<Work> {
  if (changed === 'all') return planEverything(seasons);
  const changedKeys = new Set(
    changed.map((slice) =>
      keyOf({ competitionId: String(slice.competition_id), season: String(slice.season) }),
    ),
  );
  const isChanged = (season: Season): boolean => changedKeys.has(keyOf(season));
  const hasLostSeason = seasons.filter(isChanged).length < changedKeys.size;
  if (hasLostSeason) return planEverything(seasons);

  const plans = new Map<string, ReplayPlan>();
  for (const [country, own] of groupBy(seasons, (season) => season.country)) {
    if (!own.some(isChanged)) continue;
    const saved = await getJson<Checkpoint[]>(store, checkpointsKey(country));
    plans.set(country, planReplay(own, changedKeys, saved ?? []));
  }
  const replayed = [...plans.values()].flatMap((plan) => plan.seasons);
  const slices = slicesOf(
    replayed.map(({ competitionId, season }) => ({ competition_id: competitionId, season })),
    ['competition_id', 'season'],
  );
  return slices === 'all' ? planEverything(seasons) : { plans, slices };
}

/**
 * Replays each country that has changed, from its last checkpoint before the change. Checkpoints
 * may be saved before the rows are published: after a failure, the same changes come again.
 */
async function compute({ query, store, changed }: ComputeContext): Promise<Computed> {
  const { plans, slices } = await planWork(await readSeasons(query), changed, store);
  const forecastCountry = async ([country, plan]: [string, ReplayPlan]): Promise<NewRow[]> => {
    const matches = await readMatches(query, country, plan.fromDay);
    const { forecasts, checkpoints } = replay(plan, matches);
    await putJson(store, checkpointsKey(country), checkpoints);
    return matches.map((match, index) => rowOf(match, forecasts[index] as Forecasts));
  };
  const rows = await pMap(plans, forecastCountry, { concurrency: countriesAtOnce });
  return { rows: rows.flat(), slices };
}

export const forecastOutputs: Computation = { settings: () => tunedParameters, compute };
