import { z } from 'zod';
import { competitionIdSchema } from '../../football/competitions.ts';
import { seasonSchema } from '../../football/seasons.ts';

/** The leagues whose figures the World Cup tables use. */
export const worldCupLeagues = [
  'england-premier-league',
  'spain-la-liga',
  'italy-serie-a',
  'germany-bundesliga',
  'france-ligue-1',
  'netherlands-eredivisie',
  'portugal-primeira-liga',
];

const freePlan = [
  ...worldCupLeagues,
  'england-championship',
  'brazil-serie-a',
  'champions-league',
  'european-championship',
  'world-cup',
];

export const settings = z.object({
  competitions: z.array(competitionIdSchema('org')).default(freePlan),
  seasons: z.array(seasonSchema).optional(),
  persons: z.boolean().default(true),
});

export type Settings = z.infer<typeof settings>;
