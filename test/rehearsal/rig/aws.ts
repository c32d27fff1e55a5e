// An empty stand-in account: moto and the fronts, behind one gateway.
import { AthenaClient } from '@aws-sdk/client-athena';
import { GlueClient } from '@aws-sdk/client-glue';
import { ListObjectsV2Command, S3Client } from '@aws-sdk/client-s3';
import { inject } from 'vitest';
import { region } from './account.ts';
import { Athena } from './athena.ts';
import { Gateway } from './gateway.ts';
import type { Servers } from './servers.ts';
import { StepFunctions } from './step-functions.ts';

/** The caller behind the tests' own clients and the command line. */
export const ownerKey = 'owner';

export async function openAccount() {
  const servers: Servers = inject('servers');
  await fetch(`${servers.motoUrl}/moto-api/reset`, { method: 'POST' });

  const athena = new Athena(servers.trinoUrl, async (location) => {
    const [Bucket, ...folders] = location.replace('s3://', '').split('/');
    const { KeyCount } = await clients.s3.send(
      new ListObjectsV2Command({ Bucket, Prefix: folders.join('/') }),
    );
    return KeyCount !== 0;
  });
  const stepFunctions = new StepFunctions();
  const gateway = new Gateway(servers, athena, stepFunctions);
  await gateway.listen();

  const settings = {
    endpoint: gateway.url,
    region,
    credentials: { accessKeyId: ownerKey, secretAccessKey: 'none' },
  };
  const clients = {
    s3: new S3Client(settings),
    glue: new GlueClient(settings),
    athena: new AthenaClient(settings),
  };
  return { servers, gateway, athena, stepFunctions, settings, clients };
}
