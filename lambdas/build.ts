import { buildModel } from '../lib/pipeline/build.ts';
import { step, subjectEvent } from './shared/step.ts';
import { openLake, restoreDescriptions } from './shared/tables.ts';

export const handler = step(subjectEvent, async ({ execution, run, subject }, deadline) => {
  const lake = await openLake(execution, deadline);
  await buildModel(lake, run, subject);
  await restoreDescriptions(lake, [lake.graph.get(subject)]);
});
