import type { Dialect } from '../base/sql-engine.ts';
import type { NamedQuery } from '../models/named-queries.ts';
import { mapParameters, mapTables } from '../models/sql-text.ts';

/** A named query for Athena's editor, which has no named parameters: their values are set once, at the top. */
export function savedQuerySql(
  { sql, parameters, required }: NamedQuery,
  dialect: Pick<Dialect, 'tableName'>,
): string {
  const text = mapTables(
    mapParameters(sql, (name) => `(select "${name}" from parameters)`),
    dialect.tableName,
  );
  if (parameters.length === 0) return text;
  const values = parameters.map(
    (name) => `    ${required.includes(name) ? "'fill me in'" : 'cast(null as varchar)'} as "${name}"`,
  );
  const definition = `with parameters as (\n  select\n${values.join(',\n')}\n)`;
  return text.replace(/^(with\b|select\b)/m, (first) =>
    first === 'with' ? `${definition},\n\n` : `${definition}\n\nselect`,
  );
}
