import { sum, unique } from '../base/collections.ts';
import { countOf } from '../base/text.ts';
import { bronzeName } from '../models/bronze.ts';
import type { Source } from '../sources/source.ts';
import { deliveryOf } from './delivery.ts';
import type { FileCopy, ParsedFile } from './parse-file.ts';
import type { CheckResult, StepReport } from './step-report.ts';
import type { Outcome } from './versions.ts';

function describeOutcome(copy: FileCopy, { regressed, spared }: Outcome): string[] {
  const scope = JSON.parse(copy.scope).join(' ') || copy.dataset.name;
  return [
    spared > 0 &&
      `it lacks ${countOf(spared, 'record')} of ${scope} that the lake has. ` +
        'It looks cut short or out of date, so they were kept',
    regressed > 0 &&
      `for ${countOf(regressed, 'record')} of ${scope} it knows less than the lake, whose version was kept`,
  ].filter((warning) => typeof warning === 'string');
}

export function noteOutcome(file: ParsedFile, copy: FileCopy, outcome: Outcome): void {
  file.warnings.push(...describeOutcome(copy, outcome));
  copy.lacking = outcome.spared;
}

export function reportFile(source: Source, file: ParsedFile, report: StepReport): void {
  const { origin } = file.arrival;
  for (const { line, rule, reason, text } of file.rejected) {
    report.quarantine({ source: source.name, origin, line, rule, reason, record: text });
  }
  report.observe({ delivery: deliveryOf(file) });
  report.countFiles(file.refusal ? 'refused' : 'loaded');
  if (file.refusal) report.fail(`${origin} was refused: ${file.refusal}`);
  else for (const warning of file.warnings) report.warn(`${origin}: ${warning}`);
}

/** Counts what the files of a load got wrong, under the bronze table that each file mainly feeds. */
export function reportLoadChecks(source: Source, files: ParsedFile[], report: StepReport): void {
  for (const dataset of source.datasets) {
    const own = files.filter((file) => (file.copies[0]?.dataset ?? source.datasets[0]) === dataset);
    if (own.length === 0) continue;
    const rules = own.flatMap((file) => file.rejected.map(({ rule }) => rule));
    const count = (wanted: string): number => rules.filter((rule) => rule === wanted).length;
    const newColumns = unique(own.flatMap((file) => file.newColumns));
    const results: Omit<CheckResult, 'table_name'>[] = [
      { check_name: 'missing_keys', severity: 'drop', failing_rows: count('missing_key') },
      { check_name: 'repeated_keys', severity: 'drop', failing_rows: count('repeated_key') },
      {
        check_name: 'unusable_rows',
        severity: 'drop',
        failing_rows: rules.length - count('missing_key') - count('repeated_key'),
      },
      {
        check_name: 'bad_values',
        severity: 'warn',
        failing_rows: sum(own.map((file) => file.badValueCount)),
      },
      {
        check_name: 'new_columns',
        severity: 'warn',
        failing_rows: newColumns.length,
        examples: newColumns.join(', ').slice(0, 1000) || undefined,
      },
    ];
    for (const result of results) report.addCheck({ table_name: bronzeName(dataset), ...result });
  }
}
