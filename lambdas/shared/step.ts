import { Logger } from '@aws-lambda-powertools/logger';
import { injectLambdaContext } from '@aws-lambda-powertools/logger/middleware';
import middy from '@middy/core';
import type { Context } from 'aws-lambda';
import { z } from 'zod';
import { restoreSchema } from '../../lib/aws/request.ts';
import type { Log } from '../../lib/base/log.ts';
import { validate } from '../../lib/base/validate.ts';
import type { Run } from '../../lib/pipeline/run.ts';

/** Enough to stop a statement and leave a report. */
const windDownMs = 20_000;

const logger = new Logger({ serviceName: 'pitchlake' });

export const log: Log = {
  progress: () => {},
  debug: (message) => logger.info(message),
  info: (message) => logger.info(message),
  warn: (message) => logger.warn(message),
  error: (message) => logger.error(message),
};

const runSchema: z.ZodType<Run> = z.object({
  id: z.string(),
  startedAt: z.iso.datetime(),
  release: z.object({ version: z.string(), commit: z.string().nullable() }),
  trigger: z.string(),
  startedBy: z.string(),
  sources: z.array(z.string()),
  today: z.iso.date(),
  isFullRefresh: z.boolean(),
  select: z.array(z.string()),
  restore: restoreSchema,
});

/** Every task is told the ARN of its execution. */
export const executionEvent = z.object({ execution: z.string() });
export const runEvent = executionEvent.extend({ run: runSchema });
/** The subject is the source or table that the task works on. */
export const subjectEvent = runEvent.extend({ subject: z.string() });

/** Makes a Lambda handler of one step. `deadline` aborts shortly before Lambda would kill the step. */
export function step<Event extends { execution: string; run?: Run; subject?: string }, Result>(
  schema: z.ZodType<Event>,
  work: (event: Event, deadline: AbortSignal) => Promise<Result>,
): (event: unknown, context: Context) => Promise<Result> {
  return middy<unknown, Result>()
    .use(injectLambdaContext(logger, { resetKeys: true }))
    .handler((input, context) => {
      const event = validate(schema, input, 'the event');
      logger.appendKeys({ execution: event.execution, run_id: event.run?.id, subject: event.subject });
      return work(event, AbortSignal.timeout(context.getRemainingTimeInMillis() - windDownMs));
    });
}
