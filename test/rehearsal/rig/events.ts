// Delivers events as the synthesized rules and schedule say.
import { PublishCommand, type SNSClient } from '@aws-sdk/client-sns';
import { arn } from './account.ts';
import type { Execution, StepFunctions } from './step-functions.ts';
import type { Template } from './template.ts';

function matches(pattern, value): boolean {
  if (!Array.isArray(pattern))
    return Object.entries(pattern).every(([key, part]) => matches(part, value?.[key]));
  return pattern.some((option) => {
    if (option['anything-but']) return value !== undefined && !option['anything-but'].includes(value);
    return option.prefix ? value?.startsWith(option.prefix) : option === value;
  });
}

function inputFor({ Input, InputTransformer }, event): string {
  if (Input) return Input;
  const { InputPathsMap: paths, InputTemplate: template } = InputTransformer;
  const valueAt = (path: string) =>
    path
      .split('.')
      .slice(1)
      .reduce((value, key) => value?.[key], event);
  return template.replace(/<([\w-]+)>/g, (_found, name) => JSON.stringify(valueAt(paths[name]) ?? null));
}

export class Events {
  /** How many times each event is delivered: AWS promises at least once. */
  deliveries = 1;
  /** The messages that the alert topic took. */
  readonly alerts: string[] = [];
  private readonly template: Template;
  private readonly stepFunctions: StepFunctions;
  private readonly sns: SNSClient;

  constructor(template: Template, stepFunctions: StepFunctions, sns: SNSClient) {
    this.template = template;
    this.stepFunctions = stepFunctions;
    this.sns = sns;
  }

  fireSchedule(name = 'Daily') {
    const { Target } = this.template.all('AWS::Scheduler::Schedule').find(({ id }) => id.includes(name));
    const { executionArn } = this.stepFunctions.StartExecution({
      stateMachineArn: Target.Arn,
      input: Target.Input,
    });
    return this.stepFunctions.find(executionArn).ended;
  }

  async objectCreated(bucket: string, key: string) {
    const { NotificationConfiguration } = this.template
      .all('AWS::S3::Bucket')
      .find((each) => each.BucketName === bucket);
    if (!NotificationConfiguration?.EventBridgeConfiguration.EventBridgeEnabled) return;
    await this.publish('aws.s3', 'Object Created', { bucket: { name: bucket }, object: { key } });
  }

  async executionEnded({ executionArn, name, status, error, cause }: Execution) {
    const { stateMachineArn } = this.stepFunctions;
    const detail = { stateMachineArn, executionArn, name, status, error, cause };
    await this.publish('aws.states', 'Step Functions Execution Status Change', detail);
  }

  private async publish(source: string, type: string, detail: object) {
    const event = { source, 'detail-type': type, detail };
    const rules = this.template.all('AWS::Events::Rule').filter((rule) => matches(rule.EventPattern, event));
    for (const target of rules.flatMap((rule) => rule.Targets)) {
      for (let delivery = 0; delivery < this.deliveries; delivery++)
        await this.deliver(target.Arn, inputFor(target, event));
    }
  }

  private async deliver(target: string, input: string) {
    if (target.startsWith(arn('sns', ''))) {
      await this.sns.send(new PublishCommand({ TopicArn: target, Message: input }));
    } else {
      this.stepFunctions.StartExecution({ stateMachineArn: target, input });
    }
  }
}
