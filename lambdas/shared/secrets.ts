import {
  DescribeSecretCommand,
  GetSecretValueCommand,
  SecretsManagerClient,
} from '@aws-sdk/client-secrets-manager';
import { clientSettings } from '../../lib/aws/clients.ts';
import { secretName } from '../../lib/aws/names.ts';
import type { Source } from '../../lib/sources/source.ts';
import { env } from './files.ts';

const client = new SecretsManagerClient(clientSettings);

/** A role that is limited to one secret may be denied, and not told "not found", while that secret does not exist. */
function unlessAbsent(error: Error): undefined {
  if (error.name !== 'ResourceNotFoundException' && error.name !== 'AccessDeniedException') throw error;
}

/** Asks without reading it, which only the source's own fetcher may. */
export async function hasSecret({ name, fetcher }: Source): Promise<boolean> {
  if (!fetcher?.secret) return false;
  const secret = await client
    .send(new DescribeSecretCommand({ SecretId: secretName(env, name) }))
    .catch(unlessAbsent);
  return secret !== undefined && !secret.DeletedDate;
}

export async function readNamedSecret(SecretId: string): Promise<string | undefined> {
  const secret = await client.send(new GetSecretValueCommand({ SecretId })).catch(unlessAbsent);
  return secret?.SecretString?.trim();
}

export async function readSecret({ name, fetcher }: Source): Promise<string | undefined> {
  return fetcher?.secret && readNamedSecret(secretName(env, name));
}
