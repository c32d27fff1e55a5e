import { App, type AppProps, CfnOutput, Stack, Tags, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { deploymentName, inboxPrefix } from '../aws/names.ts';
import { UsageError } from '../base/errors.ts';
import { suggest } from '../base/text.ts';
import { environments } from '../config/environments.ts';
import { loadConfig } from '../config/load.ts';
import { Lakehouse } from './lakehouse.ts';
import { QuickSight } from './quicksight.ts';

/** The stacks for the context's `env` and `config`. A finding of cdk-nag fails its synthesis. */
export function createApp(props?: AppProps): App {
  const app = new App(props);
  const wanted = app.node.tryGetContext('env') ?? 'dev';
  const env = environments.find((name) => name === wanted);
  if (!env) throw new UsageError(`There is no environment "${wanted}". ${suggest(wanted, environments)}`);
  const config = loadConfig(app.node.tryGetContext('config'), env);

  const stack = new Stack(app, deploymentName(env), {
    description: `pitchlake, a football data lakehouse (${env})`,
  });
  const { storage, stateMachine, alertTopic } = new Lakehouse(stack, 'Lake', { env, config });
  Tags.of(stack).add('pitchlake', env);
  new CfnOutput(stack, 'Inbox', { value: storage.bucket.s3UrlForObject(inboxPrefix) });
  new CfnOutput(stack, 'StateMachine', { value: stateMachine.stateMachineArn });
  new CfnOutput(stack, 'AlertTopic', { value: alertTopic.topicArn });

  if (config.quickSight) {
    const dashboards = new Stack(app, `${deploymentName(env)}-quicksight`, {
      description: `QuickSight's view of pitchlake (${env})`,
    });
    new QuickSight(dashboards, 'QuickSight', { env, config });
    dashboards.addStackDependency(stack);
  }

  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return app;
}
