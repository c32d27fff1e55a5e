import { runFailedError, summaryKey } from '../lib/aws/names.ts';
import { putJson } from '../lib/landing/file-store.ts';
import { finishRun } from '../lib/ops/finish.ts';
import { alerting } from './shared/alerting.ts';
import { publishMetrics } from './shared/metrics.ts';
import { runEvent, step } from './shared/step.ts';
import { openLake, restoreDescriptions } from './shared/tables.ts';

/** The summary has the whole of it. */
const longestCause = 4000;

export const handler = step(runEvent, async ({ execution, run }, deadline) => {
  const lake = await openLake(execution, deadline);
  const summary = await finishRun(lake, run, alerting);
  await putJson(lake.store, summaryKey(execution), summary);
  await restoreDescriptions(
    lake,
    lake.graph.models.filter(({ kind }) => kind === 'log'),
  );
  publishMetrics(summary);
  // In the shape of an error that the state machine catches, so that one Fail state serves both.
  const Cause = summary.failures.join('\n').slice(0, longestCause).toWellFormed();
  return summary.status === 'failed' ? { Error: runFailedError, Cause } : {};
});
