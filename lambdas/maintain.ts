import { z } from 'zod';
import { summaryKey } from '../lib/aws/names.ts';
import { advanceHorizon } from '../lib/history/horizon.ts';
import { maintainIcebergTable, summariseUpkeep, tableOutcomeSchema } from '../lib/history/upkeep.ts';
import { putJson } from '../lib/landing/file-store.ts';
import { executionEvent, step } from './shared/step.ts';
import { openLake, restoreDescriptions } from './shared/tables.ts';

const upkeepEvent = z.discriminatedUnion('action', [
  executionEvent.extend({ action: z.literal('start') }),
  executionEvent.extend({ action: z.literal('table'), subject: z.string() }),
  executionEvent.extend({ action: z.literal('end'), outcomes: z.array(tableOutcomeSchema) }),
]);

export const handler = step(upkeepEvent, async (event, deadline) => {
  const lake = await openLake(event.execution, deadline);
  if (event.action === 'start') {
    await lake.engine.clearStaging();
    await advanceHorizon(lake);
    const existing = await lake.engine.describeTables();
    return { tables: lake.graph.models.map(({ name }) => name).filter((name) => existing.has(name)) };
  }
  if (event.action === 'table') {
    const model = lake.graph.get(event.subject);
    const outcome = await maintainIcebergTable(lake, model);
    await restoreDescriptions(lake, [model]);
    return outcome;
  }
  const summary = summariseUpkeep(event.outcomes);
  await putJson(lake.store, summaryKey(event.execution), summary);
  const [Cause] = summary.failures;
  return Cause ? { Error: 'UpkeepFailed', Cause } : {};
});
