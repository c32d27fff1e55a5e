import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DescribeExecutionCommand,
  type DescribeExecutionOutput,
  GetExecutionHistoryCommand,
  SFNClient,
  StartExecutionCommand,
} from '@aws-sdk/client-sfn';
import { ExpectedError, UsageError } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import type { Environment } from '../config/environments.ts';
import type { UpkeepSummary } from '../history/upkeep.ts';
import { readUserFiles } from '../input/user-files.ts';
import { getJson } from '../landing/file-store.ts';
import type { RunSummary } from '../ops/finish.ts';
import { messageOfCause } from './causes.ts';
import { clientSettings } from './clients.ts';
import { type Deployment, withDeployment } from './deployment.ts';
import { reportFailedError, summaryKey } from './names.ts';
import { type ExecutionRequest, upkeepTrigger } from './request.ts';
import { uploadFiles } from './uploads.ts';

const pollMs = 2000;

/** `paths` are the user's own files, which are uploaded first. */
type Request = ExecutionRequest & { paths?: string[] };

/** The state that the execution entered last, with the table that it works on. */
async function currentStep(client: SFNClient, executionArn: string): Promise<string | undefined> {
  const { events = [] } = await client.send(
    new GetExecutionHistoryCommand({ executionArn, reverseOrder: true, maxResults: 10 }),
  );
  const entered = events.find(
    ({ type }) => type === 'TaskStateEntered' || type === 'WaitStateEntered',
  )?.stateEnteredEventDetails;
  return entered && [entered.name, JSON.parse(entered.input ?? '{}').subject].filter(Boolean).join(': ');
}

async function follow(client: SFNClient, executionArn: string, log: Log): Promise<DescribeExecutionOutput> {
  let shown: string | undefined;
  for (;;) {
    await sleep(pollMs);
    const execution = await client.send(new DescribeExecutionCommand({ executionArn }));
    if (execution.status !== 'RUNNING') return execution;
    const step = await currentStep(client, executionArn);
    if (step && step !== shown) log.progress(step);
    shown = step ?? shown;
  }
}

/** Gives the summary that the execution left. */
async function execute<Summary extends { warnings?: string[]; failures: string[] }>(
  { stateMachineArn, store }: Deployment,
  { paths = [], ...request }: Request,
  log: Log,
): Promise<Summary> {
  const client = new SFNClient(clientSettings);
  if (paths.length > 0) log.progress('Uploading');
  const upload = paths.length > 0 ? await uploadFiles(store, readUserFiles(paths)) : undefined;
  // With a name, a call that the SDK repeats cannot start a second execution.
  const { executionArn = '' } = await client.send(
    new StartExecutionCommand({
      stateMachineArn,
      name: randomUUID(),
      input: JSON.stringify({ ...request, upload }),
    }),
  );
  log.info(`Started ${executionArn}. It goes on if you stop following it.`);

  const { status, error, cause } = await follow(client, executionArn, log);
  const summary = await getJson<Summary>(store, summaryKey(executionArn));
  if (!summary) {
    if (error === 'UsageError') throw new UsageError(messageOfCause(cause));
    throw new ExpectedError(
      `The execution ended as ${status} before its run was over. ${messageOfCause(cause)}`.trim(),
    );
  }
  for (const warning of summary.warnings ?? []) log.warn(warning);
  for (const failure of summary.failures) log.error(failure);
  if (error === reportFailedError) log.warn(`The report was not refreshed: ${messageOfCause(cause)}`);
  return summary;
}

/** Starts an execution and follows it to its end. */
export function runOnAws(env: Environment, request: Request, log: Log): Promise<RunSummary> {
  return withDeployment(env, (deployment) => execute<RunSummary>(deployment, request, log));
}

export function maintainOnAws(env: Environment, log: Log): Promise<UpkeepSummary> {
  return withDeployment(env, (deployment) =>
    execute<UpkeepSummary>(deployment, { trigger: upkeepTrigger }, log),
  );
}
