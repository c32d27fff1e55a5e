// Runs the synthesized bundles, each instance in a process of its own with the template's environment.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { arn, region } from './account.ts';
import type { Template } from './template.ts';

/** What a brand-new account may be limited to. */
const accountConcurrency = 10;

export interface Invocation {
  functionId: string;
  event: Record<string, unknown>;
  memorySize: number;
  seconds: number;
  kill: () => void;
}

const lambdaError = (name: string, message: string) => Object.assign(new Error(message), { name });

/** The settings that point an AWS client at the rig, and nowhere else. */
export const awsEnvironment = (endpoint: string, caller: string) => ({
  AWS_ENDPOINT_URL: endpoint,
  AWS_REGION: region,
  AWS_ACCESS_KEY_ID: caller,
  AWS_SECRET_ACCESS_KEY: 'none',
  AWS_EC2_METADATA_DISABLED: 'true',
});

export class Lambda {
  readonly invocations: Invocation[] = [];
  readonly running = new Set<Invocation>();
  readonly functions;
  /** Called before each invocation. An error that it throws is the Lambda service's. */
  interfere?: (invocation: Invocation) => void;
  private readonly assembly: string;
  private readonly endpoint: string;
  private readonly instances = new Map<ChildProcess, { functionId: string; isBusy: boolean }>();

  constructor(template: Template, endpoint: string) {
    this.functions = template.all('AWS::Lambda::Function');
    this.assembly = dirname(template.path);
    this.endpoint = endpoint;
  }

  /** Where every instance's output goes. */
  get logPath() {
    return join(this.assembly, 'lambda.log');
  }

  assetOf(definition) {
    return join(this.assembly, `asset.${definition.Code.S3Key.replace('.zip', '')}`);
  }

  async invoke(functionArn: string, event) {
    const definition = this.functions.find(({ id }) => arn('lambda', `function:${id}`) === functionArn);
    const { id: functionId, MemorySize: memorySize, Timeout: timeout } = definition;
    if (this.running.size >= accountConcurrency)
      throw lambdaError('Lambda.TooManyRequestsException', 'Rate Exceeded.');
    const invocation = { functionId, event, memorySize, seconds: 0, kill: () => instance.kill('SIGKILL') };
    this.interfere?.(invocation);

    const instance = this.idleInstance(functionId) ?? this.startInstance(definition);
    const startedAt = Date.now();
    const ended = new AbortController();
    const timer = setTimeout(invocation.kill, timeout * 1000);
    this.instances.set(instance, { functionId, isBusy: true });
    this.invocations.push(invocation);
    this.running.add(invocation);
    instance.send({ event, functionArn, deadline: startedAt + timeout * 1000 });
    const [outcome] = await Promise.race([
      once(instance, 'message', ended),
      once(instance, 'exit', ended).then(() => []),
    ]);
    ended.abort();
    clearTimeout(timer);
    this.running.delete(invocation);
    invocation.seconds = (Date.now() - startedAt) / 1000;

    if (!outcome) {
      const name = invocation.seconds >= timeout ? 'Sandbox.Timedout' : 'Runtime.ExitError';
      throw lambdaError(name, JSON.stringify({ errorType: name, errorMessage: 'Runtime exited' }));
    }
    this.instances.set(instance, { functionId, isBusy: false });
    const { result, errorType, errorMessage, peakMegabytes } = outcome;
    if (peakMegabytes > memorySize) throw lambdaError('Runtime.OutOfMemory', `Used ${peakMegabytes} MB`);
    // Step Functions gives a function's error as JSON in the cause.
    if (errorType) throw lambdaError(errorType, JSON.stringify({ errorType, errorMessage }));
    return result;
  }

  stop() {
    for (const instance of this.instances.keys()) instance.kill('SIGKILL');
  }

  private idleInstance(functionId: string) {
    return [...this.instances].find(([, each]) => each.functionId === functionId && !each.isBusy)?.[0];
  }

  private startInstance(definition) {
    const root = this.assetOf(definition);
    const log = openSync(this.logPath, 'a');
    const instance = fork(join(import.meta.dirname, 'lambda-runtime.js'), {
      cwd: root,
      execArgv: [],
      stdio: ['ignore', log, log, 'ipc'],
      env: {
        ...definition.Environment?.Variables,
        ...awsEnvironment(this.endpoint, definition.id),
        _HANDLER: definition.Handler,
        LAMBDA_TASK_ROOT: root,
        AWS_EXECUTION_ENV: `AWS_Lambda_${definition.Runtime}`,
        AWS_LAMBDA_FUNCTION_NAME: definition.id,
        AWS_LAMBDA_FUNCTION_MEMORY_SIZE: String(definition.MemorySize),
        TMPDIR: mkdtempSync(join(this.assembly, 'tmp-')),
        TZ: 'UTC',
      },
    });
    return instance.once('exit', () => this.instances.delete(instance));
  }
}
