import { UsageError } from '../base/errors.ts';
import type { ColumnType } from '../base/table.ts';
import type { Check, Model } from './model.ts';

/** A column's name tells its type. */
const typesByName: [name: RegExp, types: ColumnType[]][] = [
  [/^(is|has)_/, ['boolean']],
  [/_id$/, ['string', 'integer', 'bigint']],
  [/_date$/, ['date']],
  [/_(at|datetime)$/, ['timestamp']],
  [/_(pct|probability)$/, ['double']],
];

function problemsOf(model: Model): string[] {
  const names = model.columns.map(({ name }) => name);
  const mistyped = model.columns.flatMap(({ name, type }) => {
    const types = typesByName.find(([pattern]) => pattern.test(name))?.[1] ?? [type];
    return types.includes(type) ? [] : [`the name ${name} promises ${types.join(' or ')}, not ${type}`];
  });
  return [
    ...mistyped,
    ...names
      .filter((name, index) => names.indexOf(name) !== index)
      .map((name) => `it has two columns ${name}`),
    ...[...model.key, ...model.sliceBy, ...(model.partitionBy ?? [])]
      .filter((name) => !names.includes(name))
      .map((name) => `${name} is not one of its columns`),
    ...model.checks
      .filter((check) => check.severity === 'drop' && !('must' in check))
      .map((check) => `the check ${check.name} judges no single row, so it can warn or fail but not drop`),
  ];
}

export function enforceConventions(model: Model): void {
  const problems = problemsOf(model);
  if (problems.length > 0) throw new UsageError(`In ${model.name}: ${problems.join('; ')}.`);
}

/** The checks that follow from a model's key and column names. */
export function impliedChecks(model: Model): Check[] {
  const key = model.key.join(', ');
  const keyAsText = model.key.map((column) => `cast(${column} as varchar)`).join(', ');
  const probabilities = model.columns.filter(({ name }) => name.endsWith('_probability'));
  const checks: Check[] = [
    {
      name: 'key_is_present',
      description: `Every row has its key (${key}).`,
      severity: 'fail',
      must: model.key.map((column) => `${column} is not null`).join(' and '),
    },
    {
      name: 'key_is_unique',
      description: `No two rows have the same key (${key}).`,
      severity: 'fail',
      query: `select concat_ws(', ', ${keyAsText}) as problem from ${model.name} group by ${key} having count(*) > 1`,
    },
  ];
  if (probabilities.length === 0) return checks;
  const must = probabilities.map(({ name }) => `coalesce(${name}, 0) between 0 and 1`).join(' and ');
  return [
    ...checks,
    { name: 'probabilities_in_range', description: 'A probability is from 0 to 1.', severity: 'fail', must },
  ];
}
