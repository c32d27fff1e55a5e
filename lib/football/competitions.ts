import { z } from 'zod';
import { slugOf, suggest } from '../base/text.ts';
import type { Competition } from './competition.ts';
import { competitions } from './competition-list.ts';

type Site = keyof Competition['codes'];

export function competitionById(id: string): Competition | undefined {
  return competitions.find((competition) => competition.id === id);
}

export function competitionByCode(site: Site, code: string): Competition | undefined {
  return competitions.find((competition) => competition.codes[site] === code);
}

/** A competition that is not in the list still loads, under a slug of its country and name. */
export function unlistedCompetition(country: string, championship: string): Competition {
  const id = slugOf(`${country} ${championship}`);
  return competitionById(id) ?? { id, championship, country, type: 'league', codes: {} };
}

/** For a source's settings: the id of a competition that the site has. */
export function competitionIdSchema(site: Site): z.ZodType<string> {
  const ids = competitions.filter((competition) => competition.codes[site]).map(({ id }) => id);
  return z.string().refine((id) => ids.includes(id), {
    error: ({ input }) => `this source has no competition "${input}". ${suggest(String(input), ids)}`,
  });
}
