import { ArnFormat, Stack } from 'aws-cdk-lib';
import type { Topic } from 'aws-cdk-lib/aws-sns';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { deploymentName, pipelineWorkGroupName } from '../aws/names.ts';
import type { Environment } from '../config/environments.ts';
import type { Config } from '../config/schema.ts';
import { athenaDialect, databaseName } from '../engines/athena-dialect.ts';
import { compileGraph } from '../models/compile.ts';
import { readNamedQueries } from '../models/named-queries.ts';
import { Access } from './access.ts';
import { Alerts } from './alerts.ts';
import { Catalog } from './catalog.ts';
import { addDashboard } from './dashboard.ts';
import { Pipeline } from './pipeline.ts';
import { savedQuerySql } from './saved-queries.ts';
import { Storage } from './storage.ts';
import { Triggers } from './triggers.ts';
import { Workers } from './workers.ts';
import { WorkGroup } from './workgroup.ts';

export interface LakehouseProps {
  /** Part of every name, so an account and region can hold one lakehouse of each. */
  env: Environment;
  config: Config;
}

/** All of pitchlake on AWS. */
export class Lakehouse extends Construct {
  readonly storage: Storage;
  readonly catalog: Catalog;
  /** The owner's. Each role of `access` has another. */
  readonly workGroup: WorkGroup;
  readonly access: Access;
  readonly stateMachine: StateMachine;
  readonly alertTopic: Topic;

  constructor(scope: Construct, id: string, { env, config }: LakehouseProps) {
    super(scope, id);
    const name = deploymentName(env);
    const storage = new Storage(this, 'Storage', name);
    const bucket = storage.bucket.bucketName;
    // Spelled out, so that the retained database does not depend on the state machine.
    const stateMachineArn = Stack.of(this).formatArn({
      service: 'states',
      resource: 'stateMachine',
      resourceName: name,
      arnFormat: ArnFormat.COLON_RESOURCE_NAME,
    });
    const signpost = { bucket, state_machine_arn: stateMachineArn };
    const graph = compileGraph(config);
    const catalog = new Catalog(this, 'Catalog', { env, graph, storage, signpost });

    this.workGroup = new WorkGroup(this, 'Queries', {
      name,
      description: 'For your own queries.',
      storage,
      scanLimitGigabytes: 1,
    });
    for (const query of readNamedQueries()) {
      const queryString = savedQuerySql(query, athenaDialect(env, bucket));
      this.workGroup.saveQuery({
        name: query.name,
        description: query.description,
        database: databaseName(env, 'gold'),
        queryString,
      });
    }

    const workGroup = new WorkGroup(this, 'Builds', {
      name: pipelineWorkGroupName(env),
      description: 'For the statements of the pipeline.',
      storage,
      scanLimitGigabytes: 10,
    });
    const workers = new Workers(this, 'Workers', { env, config, storage, catalog, workGroup });
    const { stateMachine } = new Pipeline(this, 'Pipeline', { name, workers });
    stateMachine.node.addDependency(catalog);
    new Triggers(this, 'Triggers', { stateMachine, bucket: storage.bucket, schedule: config.schedule });

    this.alertTopic = new Alerts(this, 'Alerts', { stateMachine, workers, email: config.alerts.email }).topic;
    addDashboard(this, env, stateMachine);
    this.access = new Access(this, 'Access', { env, config, graph, storage, catalog, stateMachine });
    this.storage = storage;
    this.catalog = catalog;
    this.stateMachine = stateMachine;
  }
}
