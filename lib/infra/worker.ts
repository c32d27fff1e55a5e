import { Duration, RemovalPolicy, Validations } from 'aws-cdk-lib';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, type Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Construct } from 'constructs';
import { longestStepSeconds } from '../aws/time-limits.ts';

export interface WorkerProps {
  description: string;
  /** The name of its file in lambdas/. */
  handler: string;
  code: Code;
  environment: Record<string, string>;
  /** In MB. A new account allows at most 3,008. */
  memorySize: number;
}

/** A Lambda with a role of its own, which starts out able to write its log and nothing else. */
export class Worker extends Construct {
  readonly function: LambdaFunction;
  readonly role: Role;

  constructor(scope: Construct, id: string, { handler, ...props }: WorkerProps) {
    super(scope, id);
    const logGroup = new LogGroup(this, 'Logs', {
      retention: RetentionDays.ONE_MONTH,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    this.role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(this.role);
    this.function = new LambdaFunction(this, 'Function', {
      ...props,
      handler: `${handler}.handler`,
      runtime: Runtime.NODEJS_24_X,
      // The packaged Chromium is built for this one only.
      architecture: Architecture.X86_64,
      timeout: Duration.seconds(longestStepSeconds),
      role: this.role,
      logGroup,
    });
    Validations.of(this.function).acknowledge({
      id: 'AwsSolutions-L1',
      reason: 'Node 24 is the runtime that the handlers are tested on, and is supported until April 2028.',
    });
  }
}
