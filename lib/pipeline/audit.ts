import { ExpectedError } from '../base/errors.ts';
import type { Row } from '../base/table.ts';
import { countOf } from '../base/text.ts';
import { auditSql, offenders } from '../models/audit-sql.ts';
import type { Check, Model } from '../models/model.ts';
import type { Build } from '../models/select.ts';
import type { Meter } from './meter.ts';
import type { StepReport } from './step-report.ts';

const exampleCount = 3;
const lineageColumns = ['raw_file', 'origin', 'line', 'fetched_at', 'run_id'];

class AuditError extends ExpectedError {
  override name = 'AuditError';
}

export interface Sizes {
  stagedRows: number;
  publishedRows: number;
}

function describe(offender: Row, check: Check, model: Model): string {
  if ('query' in check) return String(offender.problem);
  if (offender.origin && offender.line) return `${offender.origin} line ${offender.line}`;
  return model.key.map((column) => String(offender[column])).join(' ');
}

function quarantine(row: Row, check: Check, model: Model, report: StepReport): void {
  const values = Object.entries(row).filter(
    ([column, value]) => value !== null && !lineageColumns.includes(column),
  );
  report.quarantine({
    source: row.source?.toString(),
    table_name: model.name,
    origin: row.origin?.toString(),
    line: typeof row.line === 'number' ? row.line : undefined,
    rule: check.name,
    reason: check.description,
    record: JSON.stringify(Object.fromEntries(values)),
  });
}

/** Runs a model's checks on its staging table and reports each. Throws if one that must hold does not. */
export async function audit(build: Build, staging: string, meter: Meter, report: StepReport): Promise<Sizes> {
  const { model } = build;
  const [counts = {}] = await meter.run(auditSql(build, staging));
  const failures: string[] = [];
  for (const check of model.checks) {
    const count = Number(counts[check.name]);
    const result = {
      table_name: model.name,
      check_name: check.name,
      severity: check.severity,
      failing_rows: count,
    };
    if (count === 0) {
      report.addCheck(result);
      continue;
    }
    const isDrop = check.severity === 'drop';
    const order = 'query' in check ? 'problem' : model.key.join(', ');
    const rows = await meter.run(
      `select * from (\n${offenders(check, build, staging)}\n) as offenders order by ${order}${isDrop ? '' : ` limit ${exampleCount}`}`,
    );
    if (isDrop) for (const row of rows) quarantine(row, check, model, report);
    const examples = [...new Set(rows.slice(0, exampleCount).map((row) => describe(row, check, model)))].join(
      '; ',
    );
    report.addCheck({ ...result, examples });

    const finding = `${check.name} does not hold for ${countOf(count, 'row')}${isDrop ? ', now in quarantine' : ''}`;
    const message = `${finding}. ${check.description} See ${examples}${count > exampleCount ? '; ...' : ''}`;
    if (check.severity === 'fail') failures.push(message);
    else report.warn(`${model.name}: ${message}`);
  }
  if (failures.length > 0) throw new AuditError(failures.join(' Also, '));
  return { stagedRows: Number(counts.staged_rows), publishedRows: Number(counts.published_rows) };
}
