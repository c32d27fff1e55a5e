import { Duration, Stack } from 'aws-cdk-lib';
import { ComparisonOperator, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { EventField, Rule, RuleTargetInput } from 'aws-cdk-lib/aws-events';
import { SnsTopic } from 'aws-cdk-lib/aws-events-targets';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';

/** A day, and an hour for the run itself. */
const hoursWithoutSuccess = 25;

interface AlertsProps {
  stateMachine: StateMachine;
  email: string | undefined;
}

/** Watches from outside, because nothing inside a state machine can catch its own time-out. */
export class Alerts extends Construct {
  readonly topic: Topic;

  constructor(scope: Construct, id: string, { stateMachine, email }: AlertsProps) {
    super(scope, id);
    this.topic = new Topic(this, 'Topic', { displayName: 'pitchlake', enforceSSL: true });
    if (email) this.topic.addSubscription(new EmailSubscription(email));

    const detail = (field: string): string => EventField.fromPath(`$.detail.${field}`);
    new Rule(this, 'RunEndedBadly', {
      description: 'Tells the topic when a run fails or times out.',
      eventPattern: {
        source: ['aws.states'],
        detailType: ['Step Functions Execution Status Change'],
        detail: { stateMachineArn: [stateMachine.stateMachineArn], status: ['FAILED', 'TIMED_OUT'] },
      },
      targets: [
        new SnsTopic(this.topic, {
          // An object, since EventBridge does not escape a value that it puts inside a text.
          message: RuleTargetInput.fromObject({
            status: detail('status'),
            cause: detail('cause'),
            execution: detail('executionArn'),
          }),
        }),
      ],
    });

    const overdue = stateMachine.metricSucceeded({ period: Duration.hours(1) }).createAlarm(this, 'Overdue', {
      alarmDescription: `No pitchlake run has succeeded for ${hoursWithoutSuccess} hours.`,
      comparisonOperator: ComparisonOperator.LESS_THAN_THRESHOLD,
      threshold: 1,
      evaluationPeriods: hoursWithoutSuccess,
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
}
