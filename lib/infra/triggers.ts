import { Duration, TimeZone } from 'aws-cdk-lib';
import { Rule, RuleTargetInput } from 'aws-cdk-lib/aws-events';
import { SfnStateMachine } from 'aws-cdk-lib/aws-events-targets';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { Schedule, ScheduleExpression, ScheduleTargetInput } from 'aws-cdk-lib/aws-scheduler';
import { StepFunctionsStartExecution } from 'aws-cdk-lib/aws-scheduler-targets';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { inboxPrefix } from '../aws/names.ts';
import { upkeepTrigger } from '../aws/request.ts';

interface TriggersProps {
  stateMachine: IStateMachine;
  bucket: IBucket;
  schedule: { time: string; timeZone: string };
}

/** What starts a run when nobody does: the time of day, and a file in the inbox. */
export class Triggers extends Construct {
  constructor(scope: Construct, id: string, { stateMachine, bucket, schedule }: TriggersProps) {
    super(scope, id);
    const [hour, minute] = schedule.time.split(':').map((part) => String(Number(part)));
    new Schedule(this, 'Daily', {
      description: 'Starts the daily pitchlake run.',
      schedule: ScheduleExpression.cron({ hour, minute, timeZone: TimeZone.of(schedule.timeZone) }),
      target: new StepFunctionsStartExecution(stateMachine, {
        input: ScheduleTargetInput.fromObject({ trigger: 'schedule' }),
        maxEventAge: Duration.hours(1),
      }),
    });

    new Schedule(this, 'Weekly', {
      description: "Starts the upkeep of pitchlake's tables, on Sundays, twelve hours from the daily run.",
      schedule: ScheduleExpression.cron({
        weekDay: 'SUN',
        hour: String((Number(hour) + 12) % 24),
        minute,
        timeZone: TimeZone.of(schedule.timeZone),
      }),
      target: new StepFunctionsStartExecution(stateMachine, {
        input: ScheduleTargetInput.fromObject({ trigger: upkeepTrigger }),
        maxEventAge: Duration.hours(1),
      }),
    });

    new Rule(this, 'Inbox', {
      description: `Starts a run for a file under ${inboxPrefix}.`,
      eventPattern: {
        source: ['aws.s3'],
        detailType: ['Object Created'],
        detail: { bucket: { name: [bucket.bucketName] }, object: { key: [{ prefix: inboxPrefix }] } },
      },
      targets: [
        new SfnStateMachine(stateMachine, {
          input: RuleTargetInput.fromObject({ trigger: 'inbox', sources: [] }),
        }),
      ],
    });
  }
}
