import { z } from 'zod';
import type { Config } from '../config/schema.ts';
import { isEnabled } from '../pipeline/plan.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';

export const restoreSchema = z.object({ instant: z.iso.datetime(), sources: z.array(z.string()) }).nullable();

/** The trigger of an execution that does the tables' upkeep, and is no run. */
export const upkeepTrigger = 'maintain';

/** The input of an execution. `{}` asks for an ordinary run. */
export const requestSchema = z.strictObject({
  trigger: z.string().default('console'),
  startedBy: z.string().default('aws'),
  /** Without it, every source that is on. */
  sources: z.array(z.string()).optional(),
  today: z.iso.date().optional(),
  isFullRefresh: z.boolean().optional(),
  select: z.array(z.string()).optional(),
  restore: restoreSchema.optional(),
  /** What `uploadFiles` returned. */
  upload: z.uuid().optional(),
});

export type ExecutionRequest = z.input<typeof requestSchema>;

/** The sources that get a Lambda: those that are on, or will be once their secret exists. */
export function deployedSources(config: Config): Source[] {
  return sources.filter((source) => isEnabled(source, config, true));
}
