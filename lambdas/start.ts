import pMap, { pMapSkip } from 'p-map';
import { deployedSources, requestSchema } from '../lib/aws/request.ts';
import { UsageError } from '../lib/base/errors.ts';
import type { Config } from '../lib/config/schema.ts';
import { isEnabled } from '../lib/pipeline/plan.ts';
import { newRun } from '../lib/pipeline/run.ts';
import { prepareTables, startRun } from '../lib/pipeline/start.ts';
import { sources } from '../lib/sources/index.ts';
import { hasSecret } from './shared/secrets.ts';
import { executionEvent, step } from './shared/step.ts';
import { openLake, restoreDescriptions } from './shared/tables.ts';

async function sourcesToFetch(config: Config, named: string[] | undefined): Promise<string[]> {
  const deployed = deployedSources(config);
  const missing = named?.find((name) => !deployed.some((source) => source.name === name));
  if (missing)
    throw new UsageError(
      `The stack has no fetcher for ${missing}. Enable it in the configuration and deploy again.`,
    );
  return (
    named ??
    pMap(deployed, async (source) =>
      isEnabled(source, config, await hasSecret(source)) ? source.name : pMapSkip,
    )
  );
}

export const handler = step(executionEvent.extend({ request: requestSchema }), async (event, deadline) => {
  const lake = await openLake(event.execution, deadline);
  const { upload = null, ...request } = event.request;
  const levels = lake.graph
    .levels(request.select)
    .map((level) => level.map((name) => ({ name, kind: lake.graph.get(name).kind })));
  const run = newRun({
    ...request,
    sources: request.isFullRefresh ? [] : await sourcesToFetch(lake.config, request.sources),
  });

  await startRun(lake, run);
  await lake.engine.clearStaging();
  await prepareTables(lake);
  await restoreDescriptions(lake, lake.graph.models);
  return { run, upload, levels, loads: sources.map(({ name }) => name) };
});
