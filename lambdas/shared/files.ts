// The lake's files, as the stack describes them to a function.
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { z } from 'zod';
import { clientSettings } from '../../lib/aws/clients.ts';
import { Inbox } from '../../lib/aws/inbox.ts';
import { S3Lock } from '../../lib/aws/lock.ts';
import { packageRoot } from '../../lib/base/package.ts';
import { environments } from '../../lib/config/environments.ts';
import { loadConfig } from '../../lib/config/load.ts';
import { S3Store } from '../../lib/landing/s3-store.ts';
import type { LakeFiles } from '../../lib/pipeline/lake.ts';
import { sources } from '../../lib/sources/index.ts';
import type { Source } from '../../lib/sources/source.ts';
import { log } from './step.ts';

export const { PITCHLAKE_ENV: env, PITCHLAKE_BUCKET: bucket } = z
  .object({ PITCHLAKE_ENV: z.enum(environments), PITCHLAKE_BUCKET: z.string() })
  .parse(process.env);

const s3 = new S3Client(clientSettings);
const config = loadConfig(join(packageRoot, 'config.json'), env);

export const files: LakeFiles = { store: new S3Store(s3, bucket), config, log };
export const lock: S3Lock = new S3Lock(s3, bucket);
export const inbox: Inbox = new Inbox(s3, bucket);

export function sourceNamed(name: string): Source {
  const source = sources.find((candidate) => candidate.name === name);
  if (!source) throw new Error(`There is no source "${name}".`);
  return source;
}
