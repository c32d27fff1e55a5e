import { Stack } from 'aws-cdk-lib';
import { CfnDashboard, CfnDataSet, CfnDataSource } from 'aws-cdk-lib/aws-quicksight';
import { Construct } from 'constructs';
import { deploymentName, roleNameOf, roleWorkGroupName } from '../aws/names.ts';
import { UsageError } from '../base/errors.ts';
import type { ColumnType } from '../base/table.ts';
import type { Environment } from '../config/environments.ts';
import type { Config } from '../config/schema.ts';
import { databaseName } from '../engines/athena-dialect.ts';
import { compileGraph } from '../models/compile.ts';
import { starterDashboard } from './starter-dashboard.ts';

export interface QuickSightProps {
  /** Both as for the `Lakehouse`, which must be deployed and have run once. */
  env: Environment;
  config: Config;
}

const mainTables = [
  'dim_matches_complete',
  'fact_team_matches',
  'fact_team_performance',
  'fact_attack_defense_metrics',
  'fact_xg_analysis',
  'fact_match_odds',
  'fact_match_predictions',
  'odds_accuracy_by_league',
];

const inputTypes: Record<ColumnType, string> = {
  string: 'STRING',
  integer: 'INTEGER',
  bigint: 'INTEGER',
  double: 'DECIMAL',
  boolean: 'BOOLEAN',
  date: 'DATETIME',
  timestamp: 'DATETIME',
};

/** QuickSight accepts only whole sets of actions. These make an owner. */
const ownerActions = {
  dataSource: [
    'DescribeDataSource',
    'DescribeDataSourcePermissions',
    'PassDataSource',
    'UpdateDataSource',
    'DeleteDataSource',
    'UpdateDataSourcePermissions',
  ],
  dataSet: [
    'DescribeDataSet',
    'DescribeDataSetPermissions',
    'PassDataSet',
    'DescribeIngestion',
    'ListIngestions',
    'UpdateDataSet',
    'DeleteDataSet',
    'CreateIngestion',
    'CancelIngestion',
    'UpdateDataSetPermissions',
  ],
  dashboard: [
    'DescribeDashboard',
    'ListDashboardVersions',
    'QueryDashboard',
    'UpdateDashboard',
    'DeleteDashboard',
    'DescribeDashboardPermissions',
    'UpdateDashboardPermissions',
    'UpdateDashboardPublishedVersion',
  ],
};

/** A data source, data sets and a dashboard over gold. It fails to deploy without a subscription, so give it a stack of its own. */
export class QuickSight extends Construct {
  constructor(scope: Construct, id: string, { env, config }: QuickSightProps) {
    super(scope, id);
    const principal = config.quickSight?.owner;
    if (!principal) throw new UsageError('QuickSight needs quickSight.owner in the configuration.');
    const stack = Stack.of(this);
    const name = deploymentName(env);
    const owned = (actions: string[]) => ({
      awsAccountId: stack.account,
      permissions: [{ principal, actions: actions.map((action) => `quicksight:${action}`) }],
    });

    // By name, since an export would stop the lakehouse's stack from changing while this one exists.
    const workGroup = roleWorkGroupName(env, 'bi');
    const roleArn = stack.formatArn({
      service: 'iam',
      region: '',
      resource: `role/${roleNameOf(workGroup, stack.region)}`,
    });
    const dataSource = new CfnDataSource(this, 'Athena', {
      ...owned(ownerActions.dataSource),
      dataSourceId: name,
      name,
      type: 'ATHENA',
      dataSourceParameters: { athenaParameters: { workGroup, roleArn } },
    });

    const graph = compileGraph(config);
    const dataSets = mainTables.map((table) => {
      const { columns } = graph.get(`gold.${table}`);
      const relationalTable = {
        dataSourceArn: dataSource.attrArn,
        catalog: 'AwsDataCatalog',
        schema: databaseName(env, 'gold'),
        name: table,
        inputColumns: columns.map((column) => ({ name: column.name, type: inputTypes[column.type] })),
      };
      const dataSet = new CfnDataSet(this, table, {
        ...owned(ownerActions.dataSet),
        dataSetId: `${name}-${table}`,
        name: `${name} ${table}`,
        // The tables are small, and a copy in SPICE would need a refresh after each run.
        importMode: 'DIRECT_QUERY',
        physicalTableMap: { gold: { relationalTable } },
      });
      return { identifier: table, dataSetArn: dataSet.attrArn };
    });

    new CfnDashboard(this, 'Dashboard', {
      ...owned(ownerActions.dashboard),
      dashboardId: name,
      name,
      definition: starterDashboard(dataSets),
    });
  }
}
