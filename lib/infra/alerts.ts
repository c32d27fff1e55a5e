import { Duration, Stack } from 'aws-cdk-lib';
import { ComparisonOperator, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { EventField, Match, Rule, RuleTargetInput } from 'aws-cdk-lib/aws-events';
import { SnsTopic } from 'aws-cdk-lib/aws-events-targets';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription, LambdaSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { runFailedError } from '../aws/names.ts';
import { hoursUntilStale } from '../health/overview.ts';
import type { Workers } from './workers.ts';

interface AlertsProps {
  stateMachine: StateMachine;
  workers: Workers;
  email: string | undefined;
}

/** The topic of all alerts. It also watches from outside, because nothing inside a state machine can catch its own time-out. */
export class Alerts extends Construct {
  readonly topic: Topic;

  constructor(scope: Construct, id: string, { stateMachine, workers, email }: AlertsProps) {
    super(scope, id);
    this.topic = new Topic(this, 'Topic', { displayName: 'pitchlake', enforceSSL: true });
    if (email) this.topic.addSubscription(new EmailSubscription(email));

    this.topic.addSubscription(new LambdaSubscription(workers.notify.function));
    this.topic.grantPublish(workers.finish.role);
    workers.finish.function.addEnvironment('PITCHLAKE_ALERT_TOPIC', this.topic.topicArn);

    this.watch('RunTimedOut', stateMachine, { status: ['TIMED_OUT'] });
    // A run that reaches its end tells of each problem once, and not at every failure.
    this.watch('RunBrokeOff', stateMachine, { status: ['FAILED'], error: Match.anythingBut(runFailedError) });

    const overdue = stateMachine.metricSucceeded({ period: Duration.hours(1) }).createAlarm(this, 'Overdue', {
      alarmDescription: `ERROR overdue: No pitchlake run has succeeded for ${hoursUntilStale} hours. What to do: see \`pitchlake status --aws\`, and check that the schedule is enabled.`,
      comparisonOperator: ComparisonOperator.LESS_THAN_THRESHOLD,
      threshold: 1,
      evaluationPeriods: hoursUntilStale,
      treatMissingData: TreatMissingData.BREACHING,
    });
    overdue.addAlarmAction(new SnsAction(this.topic));
    // The TLS rule displaces the topic's default policy, which is what lets alarms publish.
    this.topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [this.topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(this).account } },
      }),
    );
  }

  private watch(id: string, { stateMachineArn }: StateMachine, pattern: object): void {
    const detail = (field: string): string => EventField.fromPath(`$.detail.${field}`);
    // An object, since EventBridge does not escape a value that it puts inside a text.
    const message = RuleTargetInput.fromObject({
      alert: 'ERROR broke_off: An execution of pitchlake ended before its work was done.',
      advice:
        'Open the execution in the Step Functions console, mend the cause and run again. The next run catches up.',
      status: detail('status'),
      cause: detail('cause'),
      execution: detail('executionArn'),
    });
    new Rule(this, id, {
      description: 'Tells the topic of an execution that could not send its own alert.',
      eventPattern: {
        source: ['aws.states'],
        detailType: ['Step Functions Execution Status Change'],
        detail: { stateMachineArn: [stateMachineArn], ...pattern },
      },
      targets: [new SnsTopic(this.topic, { message })],
    });
  }
}
