import type { Findings } from './findings.ts';

/** The fields of an object that are not among the known ones, as JSON for `other_columns`. They are reported too. */
export function otherColumns(
  fields: object,
  known: readonly string[],
  findings: Findings,
): string | undefined {
  const others = Object.entries(fields).filter(([name]) => !known.includes(name));
  for (const [name] of others) findings.newColumns.add(name);
  return others.length > 0 ? JSON.stringify(Object.fromEntries(others)) : undefined;
}
