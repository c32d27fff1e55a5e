import { z } from 'zod';
import { messageOfCause } from '../lib/aws/causes.ts';
import { StepReport } from '../lib/pipeline/step-report.ts';
import { files } from './shared/files.ts';
import { step, subjectEvent } from './shared/step.ts';

const failureEvent = subjectEvent.extend({
  task: z.string(),
  failure: z.object({ Error: z.string(), Cause: z.string().nullish() }),
});

/** Leaves the report for a step that died on every attempt, and so could not leave its own. */
export const handler = step(failureEvent, async ({ run, subject, task, failure }) => {
  const report = new StepReport(files, run, subject);
  const error = `${failure.Error}: ${messageOfCause(failure.Cause ?? '')}`;
  report.fail(`${subject}: the step "${task}" died (${error})`);
  await report.save();
});
