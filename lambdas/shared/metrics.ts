import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import { metricsNamespace, runMetrics } from '../../lib/aws/metrics.ts';
import { deploymentName } from '../../lib/aws/names.ts';
import type { RunSummary } from '../../lib/ops/finish.ts';
import { env } from './files.ts';

const metrics = new Metrics({ namespace: metricsNamespace, serviceName: deploymentName(env) });

/** CloudWatch reads them from the log, so this needs no call and no permission. */
export function publishMetrics(summary: RunSummary): void {
  for (const [name, valueIn] of Object.entries(runMetrics))
    metrics.addMetric(name, MetricUnit.NoUnit, valueIn(summary));
  metrics.publishStoredMetrics();
}
