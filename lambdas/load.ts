import { bronzeModel } from '../lib/models/bronze.ts';
import { loadSource } from '../lib/pipeline/load.ts';
import { sourceNamed } from './shared/files.ts';
import { step, subjectEvent } from './shared/step.ts';
import { openLake, restoreDescriptions } from './shared/tables.ts';

export const handler = step(subjectEvent, async ({ execution, run, subject }, deadline) => {
  const lake = await openLake(execution, deadline);
  const source = sourceNamed(subject);
  await loadSource(lake, run, source);
  await restoreDescriptions(lake, source.datasets.map(bronzeModel));
});
