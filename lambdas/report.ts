import { renderReport, reportKey } from '../lib/report/html.ts';
import { executionEvent, step } from './shared/step.ts';
import { openLake } from './shared/tables.ts';

export const handler = step(executionEvent, async ({ execution }, deadline) => {
  const lake = await openLake(execution, deadline);
  await lake.store.put(reportKey, await renderReport(lake));
});
