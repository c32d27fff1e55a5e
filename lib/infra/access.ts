import { Stack, Validations } from 'aws-cdk-lib';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import {
  deploymentName,
  inboxDonePrefix,
  inboxPrefix,
  roleWorkGroupName,
  summariesPrefix,
  uploadsPrefix,
} from '../aws/names.ts';
import { type Layer, layers } from '../base/table.ts';
import type { Environment } from '../config/environments.ts';
import type { Config } from '../config/schema.ts';
import { tablesPrefix } from '../engines/athena-dialect.ts';
import { audiencePrefix } from '../models/audiences.ts';
import type { Graph } from '../models/graph.ts';
import { formatKey } from '../pipeline/format.ts';
import { reportKey } from '../report/html.ts';
import type { Catalog } from './catalog.ts';
import { QueryRole } from './query-role.ts';
import type { Storage } from './storage.ts';

interface AccessProps {
  env: Environment;
  config: Config;
  graph: Graph;
  storage: Storage;
  catalog: Catalog;
  stateMachine: StateMachine;
}

/** The roles of the people and tools that use the lake, with all that each may touch. */
export class Access extends Construct {
  readonly engineers: QueryRole;
  readonly analysts: QueryRole;
  readonly bi: QueryRole;
  readonly audiences: Record<string, QueryRole>;
  private readonly props: AccessProps;

  constructor(scope: Construct, id: string, props: AccessProps) {
    super(scope, id);
    this.props = props;
    const { access, quickSight } = props.config;

    this.engineers = this.addEngineers();
    this.analysts = this.addReaders('analysts', ['silver', 'gold']);
    this.bi = this.addReaders('bi', ['gold']);
    this.audiences = Object.fromEntries(
      Object.keys(access.audiences).map((name) => [name, this.addAudience(name)]),
    );

    if (quickSight) {
      const principals = [new ServicePrincipal('quicksight.amazonaws.com')];
      this.bi.role.assumeRolePolicy?.addStatements(
        new PolicyStatement({ actions: ['sts:AssumeRole'], principals }),
      );
    }
    Validations.of(this).acknowledge({
      id: 'AwsSolutions-IAM5',
      reason:
        "Each wildcard covers one folder, one database's tables or this state machine's executions, or is on a list call for which Athena has no resource.",
    });
  }

  /** They change tables and start runs. Only the pipeline writes the raw files and the state. */
  private addEngineers(): QueryRole {
    const { env, config, catalog, storage, stateMachine } = this.props;
    const engineers = this.add(
      'engineers',
      'Reads and writes every layer, and starts runs.',
      config.access.engineers,
    );
    catalog.grant(engineers.role, { read: ['landing', 'staging'], drop: [...layers] });
    storage.grant(engineers.role, {
      read: [
        formatKey,
        reportKey,
        'raw/',
        'pending/',
        'journal/',
        'state/',
        summariesPrefix,
        inboxDonePrefix,
      ],
      write: [inboxPrefix, uploadsPrefix],
    });
    stateMachine.grantStartExecution(engineers.role);
    stateMachine.grant(engineers.role, 'states:DescribeStateMachine', 'states:ListExecutions');
    const executions = Stack.of(this).formatArn({
      service: 'states',
      resource: `execution:${deploymentName(env)}:*`,
    });
    engineers.role.addToPolicy(
      new PolicyStatement({
        actions: ['states:DescribeExecution', 'states:GetExecutionHistory', 'states:StopExecution'],
        resources: [executions],
      }),
    );
    return engineers;
  }

  private addReaders(name: 'analysts' | 'bi', read: Layer[]): QueryRole {
    const readers = this.add(name, `Reads ${read.join(' and ')}.`, this.props.config.access[name]);
    this.props.catalog.grant(readers.role, { read });
    readers.listOnly(read.map(tablesPrefix));
    return readers;
  }

  /** Its tables are named one by one, so that one taken off the list is closed at the next deploy. */
  private addAudience(name: string): QueryRole {
    const { config, graph, catalog } = this.props;
    const prefix = audiencePrefix(name);
    const audience = this.add(
      `audience-${name}`,
      `Reads the filtered tables of ${name}.`,
      config.access.audiences[name],
    );
    const tables = graph.models.map((model) => model.name).filter((table) => table.startsWith(prefix));
    catalog.grantReadTables(audience.role, tables);
    audience.listOnly([prefix.replace('audience.', tablesPrefix('audience'))]);
    return audience;
  }

  private add(role: string, description: string, settings?: { assumedBy?: string[] }): QueryRole {
    const { env, storage } = this.props;
    const name = roleWorkGroupName(env, role);
    return new QueryRole(this, role, { name, description, storage, assumedBy: settings?.assumedBy });
  }
}
