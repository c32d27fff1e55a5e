// Executes the synthesized state machine, and speaks the part of the Step Functions API that the product uses.
import { randomUUID } from 'node:crypto';
import { StateMachine } from 'aws-local-stepfunctions';
import { ApiError, arn } from './account.ts';

const maxPayloadBytes = 256 * 1024;
const maxHistoryEvents = 25_000;
/** A task's attempt adds scheduled, started and succeeded or failed to the entry and exit of every state. */
const eventsPerAttempt = 3;
/** Every Wait state and every pause between retries takes this long. */
const pauseMs = 500;

export interface Execution {
  executionArn: string;
  name: string;
  input: string;
  status: 'RUNNING' | 'SUCCEEDED' | 'FAILED' | 'TIMED_OUT' | 'ABORTED';
  startDate: number;
  stopDate?: number;
  output?: string;
  error?: string;
  cause?: string;
  /** The names of the states that were entered or retried, in order. Each is a billed transition. */
  transitions: string[];
  history: object[];
  historyLength: number;
  largestPayload: number;
  abort: () => void;
  ended: Promise<Execution>;
}

/** The interpreter misreads this default when it is spelled out. */
const withoutDefaultResultPath = (key, value) => (key === 'ResultPath' && value === '$' ? undefined : value);

function statesOf(definition) {
  return Object.entries<Record<string, never>>(definition.States).flatMap(([name, state]) => [
    { name, ...state },
    ...[state.ItemProcessor, ...(state.Branches ?? [])].filter(Boolean).flatMap(statesOf),
  ]);
}

export class StepFunctions {
  readonly executions: Execution[] = [];
  onEnded?: (execution: Execution) => Promise<void>;
  private resource;
  private invoke;

  deploy(resource, invoke: (functionArn: string, event: object) => Promise<unknown>) {
    this.resource = resource;
    this.invoke = invoke;
  }

  get stateMachineArn() {
    return arn('states', `stateMachine:${this.resource.StateMachineName}`);
  }

  start(input: string, name: string = randomUUID()) {
    const definition = JSON.parse(this.resource.DefinitionString, withoutDefaultResultPath);
    const states = statesOf(definition);
    const execution = {
      executionArn: arn('states', `execution:${this.resource.StateMachineName}:${name}`),
      name,
      input,
      status: 'RUNNING',
      startDate: Date.now() / 1000,
      transitions: [],
      history: [],
      historyLength: 2,
      largestPayload: 0,
    } as unknown as Execution;

    const pauses = Object.fromEntries(states.map((state) => [state.name, pauseMs]));
    const tasks = states.filter((state) => state.Type === 'Task');
    const handlers = tasks.map(({ name, Resource }) => [
      name,
      (event) => {
        execution.historyLength += eventsPerAttempt;
        return this.invoke(Resource, event);
      },
    ]);
    const run = new StateMachine(definition).run(JSON.parse(input), {
      context: { Execution: { Id: execution.executionArn, Name: name } },
      overrides: {
        taskResourceLocalHandlers: Object.fromEntries(handlers),
        waitTimeOverrides: pauses,
        retryIntervalOverrides: pauses,
      },
    });
    execution.abort = run.abort;
    execution.ended = this.follow(execution, run);
    this.executions.push(execution);
    return execution;
  }

  StartExecution({ stateMachineArn, name, input = '{}' }) {
    if (stateMachineArn !== this.stateMachineArn)
      throw new ApiError('StateMachineDoesNotExist', stateMachineArn);
    if (name && !/^[\w-]{1,80}$/.test(name)) throw new ApiError('InvalidName', name);
    const { executionArn, startDate } = this.start(input, name);
    return { executionArn, startDate };
  }

  DescribeExecution({ executionArn }) {
    const { name, status, input, output, error, cause, startDate, stopDate } = this.find(executionArn);
    return { executionArn, name, status, input, output, error, cause, startDate, stopDate };
  }

  GetExecutionHistory({ executionArn, reverseOrder, maxResults = 100, nextToken = '0' }) {
    const { history } = this.find(executionArn);
    const end = Number(nextToken) + maxResults;
    const events = (reverseOrder ? history.toReversed() : history).slice(Number(nextToken), end);
    return { events, nextToken: end < history.length ? String(end) : undefined };
  }

  find(executionArn: string) {
    const execution = this.executions.find((each) => each.executionArn === executionArn);
    if (!execution) throw new ApiError('ExecutionDoesNotExist', executionArn);
    return execution;
  }

  private async follow(execution: Execution, run) {
    const ending = run.result.then(
      (output) => ({ status: 'SUCCEEDED', output: JSON.stringify(output) }),
      (error) => {
        const status = { ExecutionAbortedError: 'ABORTED', ExecutionTimeoutError: 'TIMED_OUT' }[error.name];
        return status
          ? { status }
          : { status: 'FAILED', error: error.cause.name, cause: error.cause.message };
      },
    );
    for await (const event of run.eventLogs) this.record(execution, event);
    Object.assign(execution, await ending, { stopDate: Date.now() / 1000 });
    if (execution.largestPayload > maxPayloadBytes || execution.historyLength > maxHistoryEvents) {
      Object.assign(execution, { status: 'FAILED', error: 'States.DataLimitExceeded' });
    }
    await this.onEnded?.(execution);
    return execution;
  }

  private record(execution: Execution, { type, state, timestamp }) {
    if (type === 'StateEntered' || type === 'StateRetried') execution.transitions.push(state.name);
    if (/^(State(Entered|Exited)|MapIteration(Started|Succeeded))$/.test(type)) execution.historyLength += 1;
    if (type !== 'StateEntered' && type !== 'StateExited') return;

    const payload = JSON.stringify(type === 'StateEntered' ? state.input : state.output) ?? '';
    execution.largestPayload = Math.max(execution.largestPayload, Buffer.byteLength(payload));
    execution.history.push({
      id: execution.history.length + 1,
      type: `${state.type}${type}`,
      timestamp: timestamp / 1000,
      ...(type === 'StateEntered'
        ? { stateEnteredEventDetails: { name: state.name, input: payload } }
        : { stateExitedEventDetails: { name: state.name, output: payload } }),
    });
  }
}
