// An audience reads tables of its own, since a view would need rights on all the rows beneath it.

import { unique } from '../base/collections.ts';
import { UsageError } from '../base/errors.ts';
import { layerOf } from '../base/table.ts';
import { suggest } from '../base/text.ts';
import type { Audience } from '../config/access.ts';
import type { Model } from './model.ts';
import { indent, parametersIn, tablesIn } from './sql-text.ts';

/** How the names of all of an audience's tables begin. */
export function audiencePrefix(audience: string): string {
  return `audience.${audience}__`;
}

function filteredCopy(audience: string, table: string, where: string, models: Model[]): Model {
  const place = `access.audiences.${audience}`;
  const shareable = models.filter(({ name }) => ['silver', 'gold'].includes(layerOf(name)));
  const original = shareable.find(({ name }) => name === table);
  if (!original) {
    const names = shareable.map(({ name }) => name);
    throw new UsageError(
      `In ${place}: there is no silver or gold table "${table}". ${suggest(table, names)}`,
    );
  }
  const unknown = parametersIn(where).find((name) => name !== 'today');
  if (unknown) throw new UsageError(`In ${place}: a filter can use :today, but not :${unknown}.`);

  const { columns, key } = original;
  const sql = `select ${columns.map(({ name }) => name).join(', ')}\nfrom ${table}\nwhere (\n${indent(where)}\n)`;
  return {
    name: audiencePrefix(audience) + table.slice(table.indexOf('.') + 1),
    kind: 'sql',
    description: `${original.description} Only the rows of ${table} that ${audience} may see.`,
    columns,
    key,
    // A filter with a subquery can depend on rows of other slices.
    sliceBy: tablesIn(where).length > 0 ? [] : original.sliceBy,
    inputs: unique([table, ...tablesIn(where)]),
    checks: [],
    required: [],
    parts: [{ file: place, sql, columns }],
  };
}

export function audienceModels(audiences: Record<string, Audience>, models: Model[]): Model[] {
  return Object.entries(audiences).flatMap(([audience, { tables, where }]) =>
    tables
      .map((entry) => (typeof entry === 'string' ? { table: entry, where } : entry))
      .map((entry) => filteredCopy(audience, entry.table, entry.where, models)),
  );
}
