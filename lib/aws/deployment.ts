import { AthenaClient } from '@aws-sdk/client-athena';
import { EntityNotFoundException, GetDatabaseCommand, GlueClient } from '@aws-sdk/client-glue';
import { S3Client } from '@aws-sdk/client-s3';
import { z } from 'zod';
import { ExpectedError, messageOf } from '../base/errors.ts';
import type { Environment } from '../config/environments.ts';
import { AthenaEngine } from '../engines/athena.ts';
import { databaseName } from '../engines/athena-dialect.ts';
import { AthenaWorkGroup } from '../engines/athena-workgroup.ts';
import type { FileStore } from '../landing/file-store.ts';
import { S3Store } from '../landing/s3-store.ts';
import { clientSettings } from './clients.ts';
import { deploymentName } from './names.ts';

/** The stack leaves these on the gold database, which whoever may query at all can read. */
const signpostSchema = z.object({ bucket: z.string(), state_machine_arn: z.string() });
export type Signpost = z.infer<typeof signpostSchema>;

/** A deployed stack, as the command line sees it. */
export interface Deployment {
  stateMachineArn: string;
  store: FileStore;
  /** Runs only queries, in the workgroup for people. */
  engine: AthenaEngine;
}

async function findDeployment(env: Environment): Promise<Deployment> {
  const glue = new GlueClient(clientSettings);
  const { Database } = await glue
    .send(new GetDatabaseCommand({ Name: databaseName(env, 'gold') }))
    .catch(async (error) => {
      throw new ExpectedError(
        error instanceof EntityNotFoundException
          ? `${deploymentName(env)} is not deployed in ${await glue.config.region()}. \`npx cdk deploy --context env=${env}\` deploys it.`
          : `Cannot reach ${deploymentName(env)} on AWS: ${messageOf(error)}. Check AWS_PROFILE and AWS_REGION.`,
      );
    });
  const { bucket, state_machine_arn: stateMachineArn } = signpostSchema.parse(Database?.Parameters);
  // Each role may use only its own.
  const workGroupName = process.env.PITCHLAKE_WORKGROUP || deploymentName(env);
  const workGroup = new AthenaWorkGroup(new AthenaClient(clientSettings), workGroupName);
  return {
    stateMachineArn,
    store: new S3Store(new S3Client(clientSettings), bucket),
    engine: new AthenaEngine({ env, bucket, glue, workGroup, access: 'query' }),
  };
}

/** A refusal by AWS, such as a missing permission, is the user's to mend and needs no stack trace. */
export async function withDeployment<Result>(
  env: Environment,
  work: (deployment: Deployment) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(await findDeployment(env));
  } catch (error) {
    const isFromAws = error instanceof Error && '$metadata' in error;
    throw isFromAws ? new ExpectedError(`AWS: ${error.name}: ${error.message}`) : error;
  }
}
