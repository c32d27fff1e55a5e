import { Duration } from 'aws-cdk-lib';
import { Dashboard, GraphWidget, type IMetric, Metric, PeriodOverride } from 'aws-cdk-lib/aws-cloudwatch';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import { metricsNamespace, type runMetrics } from '../aws/metrics.ts';
import { deploymentName } from '../aws/names.ts';
import type { Environment } from '../config/environments.ts';

const period = Duration.days(1);

function chart(title: string, left: IMetric[], right: IMetric[] = []): GraphWidget {
  return new GraphWidget({
    title,
    left,
    right,
    width: 8,
    leftYAxis: { min: 0, showUnits: false },
    rightYAxis: { min: 0, showUnits: false },
  });
}

/** The last thirty days of runs, rows, failing checks and cost, a point a day. */
export function addDashboard(scope: Construct, env: Environment, stateMachine: StateMachine): void {
  const name = deploymentName(env);
  const daily = (statistic: 'Sum' | 'Maximum', ...names: (keyof typeof runMetrics)[]): Metric[] =>
    names.map(
      (metricName) =>
        new Metric({
          namespace: metricsNamespace,
          metricName,
          dimensionsMap: { service: name },
          statistic,
          period,
        }),
    );
  const executions = [
    stateMachine.metricSucceeded({ period }),
    stateMachine.metricFailed({ period }),
    stateMachine.metricTimedOut({ period }),
  ];
  new Dashboard(scope, 'Dashboard', {
    dashboardName: name,
    defaultInterval: Duration.days(30),
    periodOverride: PeriodOverride.INHERIT,
    widgets: [
      [
        chart('Runs', executions),
        chart('Seconds of the longest run', daily('Maximum', 'RunSeconds')),
        chart('Open health problems', daily('Maximum', 'HealthErrors', 'HealthWarnings')),
      ],
      [
        chart('Rows changed', daily('Sum', 'RowsInserted', 'RowsUpdated', 'RowsDeleted')),
        chart(
          'Failing checks and quarantined rows',
          daily('Maximum', 'FailingChecks'),
          daily('Sum', 'RowsQuarantined'),
        ),
        chart(
          'Cost of Athena in dollars, and bytes scanned',
          daily('Sum', 'AthenaDollars'),
          daily('Sum', 'BytesScanned'),
        ),
      ],
    ],
  });
}
