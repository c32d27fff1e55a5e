import { Duration, Validations } from 'aws-cdk-lib';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import {
  Choice,
  Condition,
  DefinitionBody,
  Errors,
  Fail,
  type IChainable,
  JitterType,
  JsonPath,
  Map as MapState,
  Parallel,
  type State,
  StateMachine,
  Succeed,
  TaskInput,
  Timeout,
  Wait,
  WaitTime,
} from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import { Construct } from 'constructs';
import { reportFailedError } from '../aws/names.ts';
import { longestRunSeconds, longestStepSeconds } from '../aws/time-limits.ts';
import { ownFiles } from '../pipeline/step-report.ts';
import type { Source } from '../sources/source.ts';
import type { Workers } from './workers.ts';

// A new account may run only 10 Lambdas and 20 Athena queries at once.
const loadsAtOnce = 3;
const buildsAtOnce = 6;

const backoff = {
  interval: Duration.seconds(5),
  maxDelay: Duration.minutes(2),
  jitterStrategy: JitterType.FULL,
};
const run = JsonPath.objectAt('$.run');
const subject = JsonPath.stringAt('$.subject');
const request = JsonPath.objectAt('$$.Execution.Input');

interface PipelineProps {
  name: string;
  workers: Workers;
}

/** The steps of a run, in the order of the local runner. They keep their state in the bucket, so payloads stay tiny. */
export class Pipeline extends Construct {
  readonly stateMachine: StateMachine;
  private readonly workers: Workers;

  constructor(scope: Construct, id: string, { name, workers }: PipelineProps) {
    super(scope, id);
    this.workers = workers;
    this.stateMachine = new StateMachine(this, 'StateMachine', {
      stateMachineName: name,
      comment: 'Fetches the sources and builds the tables of pitchlake.',
      definitionBody: DefinitionBody.fromChainable(this.whenLocked()),
      timeout: Duration.seconds(longestRunSeconds),
    });
    Validations.of(this.stateMachine).acknowledge(
      {
        id: 'AwsSolutions-SF1',
        reason: 'A Standard workflow keeps its own history for 90 days, and every step logs.',
      },
      { id: 'AwsSolutions-SF2', reason: 'The history times every state, so tracing would add only cost.' },
      {
        id: 'AwsSolutions-IAM5',
        reason: 'The wildcards cover the versions of the functions that it invokes.',
      },
    );
  }

  private whenLocked(): IChainable {
    const release = this.release();
    const take = this.task('Take the lock', this.workers.lock.function, { action: 'take', request }, '$');
    const wait = new Wait(this, 'Wait for another run to end', {
      time: WaitTime.duration(Duration.minutes(1)),
    });
    return take.next(
      new Choice(this, 'Is the lake free?')
        .when(Condition.stringEquals('$.outcome', 'held'), this.wholeRun(release))
        .when(Condition.stringEquals('$.outcome', 'held-for-upkeep'), this.upkeep(release))
        .when(
          Condition.stringEquals('$.outcome', 'needless'),
          new Succeed(this, 'The inbox is already empty'),
        )
        .otherwise(wait.next(take)),
    );
  }

  private release(): IChainable {
    return this.task('Release the lock', this.workers.lock.function, { action: 'release' }).next(
      new Choice(this, 'Did anything fail?')
        .when(
          Condition.isPresent('$.Error'),
          new Fail(this, 'Failed', { errorPath: '$.Error', causePath: '$.Cause' }),
        )
        .when(
          Condition.isPresent('$.report.Error'),
          new Fail(this, 'Failed to refresh the report', {
            error: reportFailedError,
            causePath: '$.report.Cause',
          }),
        )
        .otherwise(new Succeed(this, 'Succeeded')),
    );
  }

  private wholeRun(release: IChainable): IChainable {
    const { start, finish, report } = this.workers;
    return this.task('Start the run', start.function, { request }, '$')
      .addCatch(release)
      .next(this.gather())
      .next(this.load())
      .next(this.build())
      .next(this.task('Finish the run', finish.function, { run }, '$').addCatch(release))
      .next(
        this.task('Refresh the report', report.function, {}).addCatch(release, { resultPath: '$.report' }),
      )
      .next(release);
  }

  private upkeep(release: IChainable): IChainable {
    const worker = this.workers.maintain.function;
    const tables = new MapState(this, 'Each table', {
      itemsPath: '$.tables',
      itemSelector: { subject: JsonPath.stringAt('$$.Map.Item.Value') },
      maxConcurrency: buildsAtOnce,
      resultPath: '$.outcomes',
    }).itemProcessor(this.task('Optimize and vacuum', worker, { action: 'table', subject }, '$'));
    const end = this.task(
      'End the upkeep',
      worker,
      { action: 'end', outcomes: JsonPath.listAt('$.outcomes') },
      '$',
    );
    return this.task('Start the upkeep', worker, { action: 'start' }, '$')
      .addCatch(release)
      .next(tables.addCatch(release))
      .next(end.addCatch(release))
      .next(release);
  }

  private gather(): Parallel {
    const { receive, fetchers } = this.workers;
    const upload = JsonPath.stringAt('$.upload');
    return new Parallel(this, 'Gather files', { resultPath: JsonPath.DISCARD }).branch(
      this.tolerated(this.task('Take in own files', receive.function, { run, upload }), ownFiles),
      ...[...fetchers].map(([source, worker]) => this.fetchRounds(source, worker.function)),
    );
  }

  /** Plans, works through the lanes, and plans again until nothing is due. */
  private fetchRounds({ name, fetcher }: Source, worker: IFunction): State {
    const plan = this.task(`Plan ${name}`, worker, { run, subject: name }, '$.round');
    const fetch = this.task(
      `Fetch ${name}`,
      worker,
      { run, subject: name, lane: JsonPath.stringAt('$.lane') },
      '$.progress',
    );
    const wait = new Wait(this, `Wait for the rate limit of ${name}`, {
      time: WaitTime.secondsPath('$.progress.waitSeconds'),
    });
    fetch.next(
      new Choice(this, `Is this lane of ${name} done?`)
        .when(Condition.booleanEquals('$.progress.isDone', false), wait.next(fetch))
        .otherwise(new Succeed(this, `Lane of ${name} done`)),
    );
    const lanes = new MapState(this, `Each lane of ${name}`, {
      itemsPath: '$.round.lanes',
      itemSelector: { run, lane: JsonPath.stringAt('$$.Map.Item.Value') },
      maxConcurrency: fetcher?.concurrency,
      resultPath: JsonPath.DISCARD,
    }).itemProcessor(this.tolerated(fetch, name));
    plan.next(
      new Choice(this, `Is more due from ${name}?`)
        .when(Condition.booleanEquals('$.round.isDone', false), lanes.next(plan))
        .otherwise(new Succeed(this, `${name} done`)),
    );
    return this.tolerated(plan, name);
  }

  private load(): MapState {
    return new MapState(this, 'Each source', {
      itemsPath: '$.loads',
      itemSelector: { run, subject: JsonPath.stringAt('$$.Map.Item.Value') },
      maxConcurrency: loadsAtOnce,
      resultPath: JsonPath.DISCARD,
    }).itemProcessor(
      this.tolerated(this.task('Load', this.workers.load.function, { run, subject }), subject),
    );
  }

  private build(): MapState {
    const buildWith = (name: string, worker: IFunction): State =>
      this.tolerated(this.task(name, worker, { run, subject }), subject);
    const models = new MapState(this, 'Each model', {
      itemsPath: '$.models',
      itemSelector: {
        run,
        subject: JsonPath.stringAt('$$.Map.Item.Value.name'),
        kind: JsonPath.stringAt('$$.Map.Item.Value.kind'),
      },
      maxConcurrency: buildsAtOnce,
      resultPath: JsonPath.DISCARD,
    }).itemProcessor(
      new Choice(this, 'Is it computed in code?')
        .when(
          Condition.stringEquals('$.kind', 'computed'),
          buildWith('Compute', this.workers.compute.function),
        )
        .otherwise(buildWith('Build', this.workers.build.function)),
    );
    return new MapState(this, 'Each level', {
      itemsPath: '$.levels',
      itemSelector: { run, models: JsonPath.listAt('$$.Map.Item.Value') },
      maxConcurrency: 1,
      resultPath: JsonPath.DISCARD,
    }).itemProcessor(models);
  }

  /** A task that fails for good is reported, and the rest of the run goes on. */
  private tolerated(task: LambdaInvoke, taskSubject: string): State {
    const { id } = task.node;
    const payload = { run, subject: taskSubject, task: id, failure: JsonPath.objectAt('$.failure') };
    return task.addCatch(this.task(`${id}: note the failure`, this.workers.noteFailure.function, payload), {
      resultPath: '$.failure',
    });
  }

  /** Every step can be repeated safely, so any failure but a wrong request is retried. */
  private task(
    name: string,
    lambdaFunction: IFunction,
    payload: object,
    resultPath: string = JsonPath.DISCARD,
  ): LambdaInvoke {
    const task = new LambdaInvoke(this, name, {
      lambdaFunction,
      payload: TaskInput.fromObject({ execution: JsonPath.executionId, ...payload }),
      payloadResponseOnly: true,
      resultPath,
      retryOnServiceExceptions: false,
      taskTimeout: Timeout.duration(Duration.seconds(longestStepSeconds + 30)),
    });
    task.addRetry({ errors: ['UsageError'], maxAttempts: 0 });
    task.addRetry({ errors: ['Lambda.TooManyRequestsException'], maxAttempts: 20, ...backoff });
    task.addRetry({ errors: [Errors.ALL], maxAttempts: 2, ...backoff });
    return task;
  }
}
