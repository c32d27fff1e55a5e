import { z } from 'zod';
import { seasonSchema } from '../football/seasons.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';
import { accessSchema, quickSightSchema } from './access.ts';

/** The keys that every source takes. Its own settings stand beside them. */
export interface SourceConfig {
  enabled?: boolean;
  baseUrl?: string;
  requestsPerMinute?: number;
}

function sourceSchema({ fetcher }: Source): z.ZodType<SourceConfig> {
  return z
    .strictObject({
      enabled: z.boolean().optional(),
      baseUrl: z
        .url({ protocol: /^https?$/, error: 'must be a URL that starts with http:// or https://' })
        .optional(),
      requestsPerMinute: z.number().positive().optional(),
      ...fetcher?.settings.shape,
    })
    .prefault({});
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const teamNames = z.array(z.string().min(1)).min(2);

const teamAlias = z
  .strictObject({
    same: teamNames.optional(),
    different: teamNames.optional(),
    country: z.string().optional(),
  })
  .refine(
    ({ same, different }) => !same !== !different,
    'needs either "same" or "different", with a list of names',
  );

const pointsAdjustment = z.strictObject({
  competition: z.string(),
  season: seasonSchema,
  team: z.string(),
  points: z.int32(),
});

export const configSchema = z.strictObject({
  schedule: z
    .strictObject({
      time: z
        .string()
        .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as "06:00"')
        .default('06:00'),
      timeZone: z
        .string()
        .refine(isTimeZone, 'must be a zone such as Europe/London')
        .default('America/Sao_Paulo'),
    })
    .prefault({}),
  alerts: z.strictObject({ email: z.email().optional() }).prefault({}),
  /** `days` is how far back `--as-of` and `restore` reach, and `logDays` how long the details of a run are kept. */
  history: z
    .strictObject({
      days: z.int().min(1).max(3650).default(7),
      logDays: z.int().min(1).max(3650).default(90),
    })
    .prefault({}),
  /** By `table.column`. */
  health: z.strictObject({ requiredColumns: z.array(z.string()).default([]) }).prefault({}),
  sources: z
    .strictObject(Object.fromEntries(sources.map((source) => [source.name, sourceSchema(source)])))
    .prefault({}),
  teamAliases: z.array(teamAlias).default([]),
  pointsAdjustments: z.array(pointsAdjustment).default([]),
  /** A folder of the user's own gold models. */
  models: z.string().min(1).optional(),
  /** By `table.check`. */
  checks: z.record(z.string(), z.enum(['warn', 'drop', 'fail'])).default({}),
  access: accessSchema,
  quickSight: quickSightSchema.optional(),
});

export type Config = z.infer<typeof configSchema>;
export type TeamAlias = z.infer<typeof teamAlias>;
