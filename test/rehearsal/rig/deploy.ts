// Synthesizes the stack with `cdk synth`, and sets the stand-in account up from its template.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { CreateDatabaseCommand, CreateTableCommand } from '@aws-sdk/client-glue';
import { CreateBucketCommand } from '@aws-sdk/client-s3';
import { CreateSecretCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { CreateTopicCommand, SNSClient, SubscribeCommand } from '@aws-sdk/client-sns';
import { secretName, webhookSecretName } from '../../../lib/aws/names.ts';
import { packageRoot } from '../../../lib/base/package.ts';
import { AthenaEngine } from '../../../lib/engines/athena.ts';
import { AthenaWorkGroup } from '../../../lib/engines/athena-workgroup.ts';
import { S3Store } from '../../../lib/landing/s3-store.ts';
import { mapTables } from '../../../lib/models/sql-text.ts';
import { sources } from '../../../lib/sources/index.ts';
import { openAccount, ownerKey } from './aws.ts';
import type { Permission } from './calls.ts';
import { Events } from './events.ts';
import { deniedTo } from './iam.ts';
import { awsEnvironment, Lambda } from './lambda.ts';
import { Template } from './template.ts';

/** Runs a program with none of the user's own AWS settings. */
export function runProgram(command: string, args: string[], env: object = {}) {
  const isolated = {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: 'true',
    CDK_DISABLE_CLI_TELEMETRY: 'true',
  };
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) =>
    execFile(
      command,
      args,
      { cwd: packageRoot, env: { ...isolated, ...env }, maxBuffer: 1e8 },
      (error, stdout, stderr) => resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    ),
  );
}

async function synthesize(folder: string, configFile: string) {
  const output = join(folder, 'cdk.out');
  const { code, stderr } = await runProgram('cdk', [
    'synth',
    '--quiet',
    '--ci',
    '--output',
    output,
    '--context',
    `config=${configFile}`,
  ]);
  if (code !== 0) throw new Error(`cdk synth failed:\n${stderr}`);
  return new Template(join(output, 'pitchlake-dev.template.json'));
}

async function createResources(template: Template, { clients, athena }, sns: SNSClient) {
  for (const { BucketName } of template.all('AWS::S3::Bucket'))
    await clients.s3.send(new CreateBucketCommand({ Bucket: BucketName }));
  for (const { DatabaseInput } of template.all('AWS::Glue::Database'))
    await clients.glue.send(new CreateDatabaseCommand({ DatabaseInput }));
  for (const { DatabaseName, TableInput } of template.all('AWS::Glue::Table'))
    await clients.glue.send(new CreateTableCommand({ DatabaseName, TableInput }));
  for (const { id } of template.all('AWS::SNS::Topic')) await sns.send(new CreateTopicCommand({ Name: id }));
  for (const { TopicArn, Protocol, Endpoint } of template.all('AWS::SNS::Subscription'))
    if (Protocol !== 'lambda') await sns.send(new SubscribeCommand({ TopicArn, Protocol, Endpoint }));
  for (const { Name, WorkGroupConfiguration: settings } of template.all('AWS::Athena::WorkGroup')) {
    athena.workGroups.set(Name, {
      outputLocation: settings.ResultConfiguration.OutputLocation,
      scanLimit: settings.BytesScannedCutoffPerQuery,
    });
  }
}

/** What the owner does by hand after a deploy. `secrets` is by the variable that would hold each locally. */
async function createSecrets(secrets: Record<string, string | undefined>, client: SecretsManagerClient) {
  const webhook = secrets.PITCHLAKE_WEBHOOK_URL;
  if (webhook)
    await client.send(new CreateSecretCommand({ Name: webhookSecretName('dev'), SecretString: webhook }));
  for (const { name, fetcher } of sources) {
    const SecretString = secrets[fetcher?.secret?.variable ?? ''];
    if (SecretString)
      await client.send(new CreateSecretCommand({ Name: secretName('dev', name), SecretString }));
  }
}

/** Thousands of keys differ only in a random name, which no policy can tell apart. */
function oneOfEachKind(permissions: Permission[]) {
  const kindOf = ({ action, resource }: Permission) =>
    action + resource.replace(/(?<=\/)[^/]*\d{3}[^/]*$|[\da-f-]{12,}/g, '');
  return [...new Map(permissions.map((permission) => [kindOf(permission), permission])).values()];
}

export type Stack = Awaited<ReturnType<typeof deploy>>;

/** Any source that the configuration leaves out is turned off, so that nothing reaches past loopback. */
export async function deploy(config: { sources: object }, secrets = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'pitchlake-rehearsal-'));
  const configFile = join(folder, 'pitchlake.json');
  const allOff = Object.fromEntries(sources.map(({ name }) => [name, { enabled: false }]));
  writeFileSync(configFile, JSON.stringify({ ...config, sources: { ...allOff, ...config.sources } }));
  const template = await synthesize(folder, configFile);

  const account = await openAccount();
  const { gateway, stepFunctions, clients, settings } = account;
  const sns = new SNSClient(settings);
  await createResources(template, account, sns);
  await createSecrets(secrets, new SecretsManagerClient(settings));

  const lambda = new Lambda(template, gateway.url);
  const events = new Events(template, stepFunctions, sns);
  stepFunctions.deploy(template.all('AWS::StepFunctions::StateMachine')[0], (arn, event) =>
    lambda.invoke(arn, event),
  );
  stepFunctions.onEnded = (execution) => events.executionEnded(execution);
  gateway.onPublished = async (Sns) => {
    events.alerts.push(Sns.Message);
    for (const { Protocol, Endpoint } of template.all('AWS::SNS::Subscription'))
      if (Protocol === 'lambda') await lambda.invoke(Endpoint, { Records: [{ Sns }] });
  };
  gateway.onObjectCreated = (bucket, key) => events.objectCreated(bucket, key);

  const bucket: string = template.all('AWS::S3::Bucket')[0].BucketName;
  const workGroup = new AthenaWorkGroup(clients.athena, 'pitchlake-dev');
  const engine = new AthenaEngine({ env: 'dev', bucket, glue: clients.glue, workGroup, access: 'write' });

  return {
    ...account,
    folder,
    configFile,
    template,
    lambda,
    events,
    bucket,
    engine,
    store: new S3Store(clients.s3, bucket),

    query: async (sql: string) => (await engine.run(mapTables(sql, engine.dialect.tableName))).rows,

    /** Starts an execution with that input, and gives it once it has ended. */
    execute: (input: object) => stepFunctions.start(JSON.stringify(input)).ended,

    /** Runs the built command line with `--aws`. */
    pitchlake: (...args: string[]) =>
      runProgram(
        process.execPath,
        ['bin/pitchlake.js', ...args, '--aws', '--config', configFile],
        awsEnvironment(gateway.url, ownerKey),
      ),

    /** Every call so far, by a function or by Athena for it, that the function's role would not allow. */
    async deniedCalls() {
      const denied: string[] = [];
      for (const { id, Role } of lambda.functions) {
        const permissions = gateway.calls
          .filter(({ caller }) => caller === id)
          .flatMap((call) => call.permissions);
        denied.push(
          ...(await deniedTo(template, Role, oneOfEachKind(permissions))).map((label) => `${id}: ${label}`),
        );
      }
      return denied;
    },

    async destroy() {
      for (const execution of stepFunctions.executions) execution.abort();
      lambda.stop();
      await gateway.close();
      if (process.env.REHEARSAL_SERVERS) console.log(`The Lambdas' log is in ${lambda.logPath}`);
      else rmSync(folder, { recursive: true, force: true });
    },
  };
}
