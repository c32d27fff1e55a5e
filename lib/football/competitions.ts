import { z } from 'zod';
import { slugOf, suggest } from '../base/text.ts';
import { competitions } from './competition-list.ts';

export interface Competition {
  id: string;
  championship: string;
  country: string;
  type: 'league' | 'cup' | 'national-teams';
  /** A league's division in its country, where it is not the top one. */
  tier?: number;
  /** Its seasons are `2025`, not `2025/2026`. */
  isCalendarYear?: boolean;
  /** What parts teams level on points, where it is not goal difference and then goals scored. */
  tieBreak?: 'head-to-head' | 'goal-difference-then-head-to-head' | 'wins';
  /** Each team hosts each other exactly once in the regular stage, in every season that a source covers. */
  isDoubleRoundRobin?: boolean;
  /** What football-data.co.uk, football-data.org, flashscore.com and flashscore.com.br call it. */
  codes: { uk?: string; org?: string; flashscore?: string; flashscoreBr?: string };
}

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
