// What the stack, the Lambdas and the command line must all call by the same name.
import type { Environment } from '../config/environments.ts';

export const inboxPrefix = 'inbox/';
/** Where the inbox's files go once a run has read them. */
export const inboxDonePrefix = 'inbox-done/';
export const uploadsPrefix = 'uploads/';
export const summariesPrefix = 'summaries/';
export const resultsPrefix = 'athena-results/';

/** The stack, its state machine and the workgroup for people's queries. */
export function deploymentName(env: Environment): string {
  return `pitchlake-${env}`;
}

export function pipelineWorkGroupName(env: Environment): string {
  return `${deploymentName(env)}-pipeline`;
}

/** `role` is `engineers`, `analysts`, `bi`, or `audience-` and a name. */
export function roleWorkGroupName(env: Environment, role: string): string {
  return `${deploymentName(env)}-${role}`;
}

/** A role's name holds for the whole account, where a workgroup's holds for one region. */
export function roleNameOf(workGroup: string, region: string): string {
  return `${workGroup}-${region}`;
}

export function secretName(env: Environment, source: string): string {
  return `pitchlake/${env}/${source}`;
}

export function summaryKey(executionArn: string): string {
  return `${summariesPrefix}${executionArn.split(':').at(-1)}.json`;
}

/** The error of an execution whose run ended with failures, and has sent its own alerts. */
export const runFailedError = 'RunFailed';

/** The error of an execution whose run succeeded, but whose report could not be written. */
export const reportFailedError = 'ReportFailed';

export function webhookSecretName(env: Environment): string {
  return secretName(env, 'alert-webhook');
}
