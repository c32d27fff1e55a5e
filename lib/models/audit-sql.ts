// The statements that check a staging table.
import type { Check, Model } from './model.ts';
import { type Build, resolve } from './select.ts';
import { indent } from './sql-text.ts';

/** A rule that comes out NULL is broken. */
function breaks(must: string): string {
  return `not coalesce(${must.trim()}, false)`;
}

/** The condition for the rows that go to quarantine, if the model drops any. */
export function droppedCondition(model: Model): string | undefined {
  const rules = model.checks.flatMap((check) =>
    check.severity === 'drop' && 'must' in check ? [check.must] : [],
  );
  return rules.length > 0 ? rules.map(breaks).join(' or ') : undefined;
}

/** The staged rows that are fit to publish. */
export function keptRows(model: Model, staging: string): string {
  const dropped = droppedCondition(model);
  return dropped ? `(select * from ${staging} where not (${dropped}))` : staging;
}

/** What a check finds wrong. Only the rules that drop rows see the rows that are dropped. */
export function offenders(check: Check, build: Build, staging: string): string {
  const rows = check.severity === 'drop' ? staging : keptRows(build.model, staging);
  return 'must' in check
    ? `select * from ${rows} as staged where ${resolve(breaks(check.must), build)}`
    : resolve(check.query, build, rows);
}

/** One statement for all the counts, since each statement costs seconds on Athena. */
export function auditSql(build: Build, staging: string): string {
  const counts = build.model.checks.map(
    (check) =>
      `(select count(*) from (\n${indent(offenders(check, build, staging))}\n) as offenders) as ${check.name}`,
  );
  const sizes = [
    `(select count(*) from ${keptRows(build.model, staging)} as staged) as staged_rows`,
    `(select count(*) from ${build.dialect.tableName(build.model.name)}) as published_rows`,
  ];
  return `select\n${indent([...sizes, ...counts].join(',\n'))}`;
}
