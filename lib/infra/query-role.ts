import { Stack } from 'aws-cdk-lib';
import {
  AccountRootPrincipal,
  ArnPrincipal,
  CompositePrincipal,
  Effect,
  PolicyStatement,
  Role,
} from 'aws-cdk-lib/aws-iam';
import { Construct } from 'constructs';
import { resultsPrefix, roleNameOf } from '../aws/names.ts';
import type { Storage } from './storage.ts';
import { WorkGroup } from './workgroup.ts';

export interface QueryRoleProps {
  /** The name of its workgroup. */
  name: string;
  description: string;
  storage: Storage;
  /** ARNs. With none, the account's own policies decide. */
  assumedBy?: string[];
}

/** What Athena's console and its ODBC and JDBC drivers call, besides running a query. */
const browsing = {
  workGroup: [
    'BatchGetQueryExecution',
    'ListQueryExecutions',
    'GetQueryResultsStream',
    'GetQueryRuntimeStatistics',
    'CreateNamedQuery',
    'GetNamedQuery',
    'BatchGetNamedQuery',
    'ListNamedQueries',
    'UpdateNamedQuery',
    'DeleteNamedQuery',
  ],
  // Athena answers these from Glue, with the caller's rights.
  catalog: ['ListDatabases', 'GetDatabase', 'ListTableMetadata', 'GetTableMetadata'],
  // IAM has no resource for these.
  account: ['ListWorkGroups', 'ListDataCatalogs', 'ListEngineVersions'],
};

/** A role for people or tools, with a workgroup and results of its own. It starts out able to read no table. */
export class QueryRole extends Construct {
  readonly role: Role;
  private readonly workGroupName: string;
  private readonly storage: Storage;

  constructor(scope: Construct, id: string, { name, description, storage, assumedBy }: QueryRoleProps) {
    super(scope, id);
    const stack = Stack.of(this);
    this.storage = storage;
    this.workGroupName = name;
    const principals = assumedBy?.map((arn) => new ArnPrincipal(arn)) ?? [new AccountRootPrincipal()];
    this.role = new Role(this, 'Role', {
      roleName: roleNameOf(name, stack.region),
      description,
      assumedBy: new CompositePrincipal(...principals),
    });
    new WorkGroup(this, 'WorkGroup', { name, description, storage, scanLimitGigabytes: 1 }).grantUse(
      this.role,
    );

    const arnOf = (resource: string): string => stack.formatArn({ service: 'athena', resource });
    this.allow(browsing.workGroup, arnOf(`workgroup/${name}`));
    this.allow(browsing.catalog, arnOf('datacatalog/AwsDataCatalog'));
    this.allow(browsing.account, '*');
  }

  private allow(actions: string[], resource: string): void {
    this.role.addToPolicy(
      new PolicyStatement({ actions: actions.map((action) => `athena:${action}`), resources: [resource] }),
    );
  }

  /** The pipeline's grants list the whole bucket. This role may see only the names under these, and its results. */
  listOnly(prefixes: string[]): void {
    const visible = [...prefixes, `${resultsPrefix}${this.workGroupName}/`].map((prefix) => `${prefix}*`);
    this.role.addToPolicy(
      new PolicyStatement({
        effect: Effect.DENY,
        actions: ['s3:ListBucket'],
        resources: [this.storage.bucket.bucketArn],
        conditions: { StringNotLike: { 's3:prefix': visible } },
      }),
    );
  }
}
