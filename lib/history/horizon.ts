import { daysAgo } from '../base/dates.ts';
import { getJson, putJson } from '../landing/file-store.ts';
import type { LakeFiles } from '../pipeline/lake.ts';

export const horizonKey = 'state/history/horizon.json';

/** The earliest instant to which the lake can go back. Raising `history.days` does not bring back what has expired. */
export async function readHorizon({ store, config }: LakeFiles): Promise<string> {
  const expired = (await getJson<string>(store, horizonKey)) ?? '';
  return new Date(Math.max(Date.parse(expired) || 0, Date.parse(daysAgo(config.history.days)))).toISOString();
}

/** Gives the instant before which the past may be deleted, and from then on refuses requests for it. */
export async function advanceHorizon(lake: LakeFiles): Promise<string> {
  const horizon = await readHorizon(lake);
  await putJson(lake.store, horizonKey, horizon);
  return horizon;
}
