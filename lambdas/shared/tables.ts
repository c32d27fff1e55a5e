import { AthenaClient } from '@aws-sdk/client-athena';
import { GlueClient } from '@aws-sdk/client-glue';
import pMap from 'p-map';
import { clientSettings } from '../../lib/aws/clients.ts';
import { pipelineWorkGroupName } from '../../lib/aws/names.ts';
import { messageOf } from '../../lib/base/errors.ts';
import type { Table } from '../../lib/base/table.ts';
import { AthenaEngine } from '../../lib/engines/athena.ts';
import { AthenaWorkGroup } from '../../lib/engines/athena-workgroup.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import type { Lake } from '../../lib/pipeline/lake.ts';
import { bucket, env, files, lock } from './files.ts';

const athena = new AthenaClient(clientSettings);
const glue = new GlueClient(clientSettings);
const graph = compileGraph(files.config);

type AthenaLake = Lake & { engine: AthenaEngine };

/** Opens the tables for writing. An execution that is redriven after its lock has passed on is refused here. */
export async function openLake(execution: string, deadline: AbortSignal): Promise<AthenaLake> {
  if ((await lock.holder()) !== execution)
    throw new Error('This execution no longer holds the lake. Start a new one.');
  const workGroup = new AthenaWorkGroup(athena, pipelineWorkGroupName(env), deadline);
  return { ...files, graph, engine: new AthenaEngine({ env, bucket, glue, workGroup, access: 'write' }) };
}

/** A missing description is no reason to fail a run. */
export async function restoreDescriptions({ engine, log }: AthenaLake, tables: Table[]): Promise<void> {
  const restore = (table: Table): Promise<void> =>
    engine
      .restoreDescription(table)
      .catch((error) => log.warn(`${table.name} was not described: ${messageOf(error)}`));
  await pMap(tables, restore, { concurrency: 4 });
}
