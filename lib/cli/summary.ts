import { layerOf } from '../base/table.ts';
import { countOf } from '../base/text.ts';
import type { RunSummary } from '../ops/finish.ts';
import { print, printRows } from './output.ts';

function describeFiles({ files }: RunSummary): string {
  const counts = Object.entries(files).filter(([, count]) => count > 0);
  return (
    counts.map(([outcome, count]) => `${countOf(count, 'file')} ${outcome}`).join(', ') || 'No new files'
  );
}

function printChanges({ models }: RunSummary): void {
  const changed = models.filter(({ status }) => status === 'published');
  const gold = changed.filter((model) => layerOf(model.table_name) === 'gold');
  if (gold.length > 0) {
    printRows(
      gold.map((model) => ({
        table: model.table_name,
        added: model.rows_inserted ?? 0,
        changed: model.rows_updated ?? 0,
        removed: model.rows_deleted ?? 0,
        rows: model.row_count ?? 0,
      })),
    );
    print('');
  }
  const blocked = models.filter(({ status }) => status === 'blocked');
  if (blocked.length > 0)
    print(`${countOf(blocked.length, 'table')} left as before, because an input was not published.`);
}

/** One line for the run as a whole. */
export function describeRun(summary: RunSummary): string {
  const changed = summary.models.filter(({ status }) => status === 'published').length;
  const parts = [
    describeFiles(summary),
    changed > 0 ? `${countOf(changed, 'table')} changed` : 'no table changed',
    summary.quarantinedRows > 0 && `${countOf(summary.quarantinedRows, 'row')} in ops.quarantine`,
    summary.warnings.length > 0 && countOf(summary.warnings.length, 'warning'),
    summary.failures.length > 0 && countOf(summary.failures.length, 'error'),
  ];
  return `Run ${summary.runId} ${summary.status} in ${summary.seconds.toFixed(1)} s.\n${parts.filter(Boolean).join(', ')}.`;
}

export function printSummary(summary: RunSummary): void {
  printChanges(summary);
  print(describeRun(summary));
  // A failure of this run has just been shown.
  const problems = summary.problems.filter(({ rule }) => rule !== 'failed' || summary.status !== 'failed');
  if (problems.length > 0)
    print(`${countOf(problems.length, 'health problem')} open: see \`pitchlake status\`.`);
}
