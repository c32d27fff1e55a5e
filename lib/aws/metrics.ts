import { sum } from '../base/collections.ts';
import { ruleOf } from '../health/problem.ts';
import type { RunSummary } from '../ops/finish.ts';

export const metricsNamespace = 'pitchlake';

function rows(count: 'rows_inserted' | 'rows_updated' | 'rows_deleted'): (summary: RunSummary) => number {
  return ({ models }) => sum(models.map((model) => model[count] ?? 0));
}

function problems(gravity: 'error' | 'warning'): (summary: RunSummary) => number {
  return (summary) => summary.problems.filter((problem) => ruleOf(problem).gravity === gravity).length;
}

/** What each run tells CloudWatch, and the dashboard shows. */
export const runMetrics = {
  RunSeconds: (summary) => summary.seconds,
  RowsInserted: rows('rows_inserted'),
  RowsUpdated: rows('rows_updated'),
  RowsDeleted: rows('rows_deleted'),
  RowsQuarantined: (summary) => summary.quarantinedRows,
  FailingChecks: (summary) => summary.failingChecks,
  HealthErrors: problems('error'),
  HealthWarnings: problems('warning'),
  BytesScanned: (summary) => summary.bytesScanned,
  AthenaDollars: (summary) => summary.costUsd,
} satisfies Record<string, (summary: RunSummary) => number>;
