import { DescribeExecutionCommand, ExecutionDoesNotExist, SFNClient } from '@aws-sdk/client-sfn';
import { z } from 'zod';
import { clientSettings } from '../lib/aws/clients.ts';
import { requestSchema, upkeepTrigger } from '../lib/aws/request.ts';
import { longestRunSeconds, longestStepSeconds } from '../lib/aws/time-limits.ts';
import { inbox, lock } from './shared/files.ts';
import { executionEvent, log, step } from './shared/step.ts';

const stepFunctions = new SFNClient(clientSettings);

const lockEvent = z.discriminatedUnion('action', [
  executionEvent.extend({ action: z.literal('take'), request: requestSchema }),
  executionEvent.extend({ action: z.literal('release') }),
]);

type Outcome = 'held' | 'held-for-upkeep' | 'busy' | 'needless' | 'released';

/** An abort or a time-out skips the release. The Lambdas that it had started run on, so they get time to end. */
async function hasAbandoned(executionArn: string): Promise<boolean> {
  try {
    const { status, stopDate } = await stepFunctions.send(new DescribeExecutionCommand({ executionArn }));
    return status !== 'RUNNING' && Date.now() - Number(stopDate) > longestStepSeconds * 1000;
  } catch (error) {
    // The bucket outlives a stack that is deleted during a run.
    if (error instanceof ExecutionDoesNotExist) return true;
    throw error;
  }
}

async function take(execution: string, trigger: string): Promise<Outcome> {
  // Each dropped file starts an execution, and the first of them takes all the files.
  if (trigger === 'inbox' && (await inbox.list()).length === 0 && (await lock.holder()) !== execution)
    return 'needless';
  const expiresAt = new Date(Date.now() + (longestRunSeconds + longestStepSeconds) * 1000).toISOString();
  const holder = await lock.acquire({ owner: execution, expiresAt }, hasAbandoned);
  if (holder === execution) return trigger === upkeepTrigger ? 'held-for-upkeep' : 'held';
  log.info(`The lake is held by ${holder}`);
  return 'busy';
}

export const handler = step(lockEvent, async (event): Promise<{ outcome: Outcome }> => {
  if (event.action === 'take') return { outcome: await take(event.execution, event.request.trigger) };
  await lock.release(event.execution);
  return { outcome: 'released' };
});
