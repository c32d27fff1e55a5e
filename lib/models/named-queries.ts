import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { sqlFolder } from '../base/package.ts';
import { suggest } from '../base/text.ts';
import { bind, parametersIn } from './sql-text.ts';

/** A file in sql/queries. Its first line says what it answers, and `-- Requires: a, b` names what it cannot do without. */
export interface NamedQuery {
  name: string;
  description: string;
  sql: string;
  parameters: string[];
  required: string[];
}

export function readNamedQueries(): NamedQuery[] {
  const folder = join(sqlFolder, 'queries');
  return readdirSync(folder)
    .filter((file) => file.endsWith('.sql'))
    .sort()
    .map((file) => {
      const sql = readFileSync(join(folder, file), 'utf8').trim();
      return {
        name: basename(file, '.sql'),
        description: /^-- (.*)/.exec(sql)?.[1] ?? '',
        sql,
        parameters: parametersIn(sql),
        required: /^-- Requires: (.*)$/m.exec(sql)?.[1]?.split(', ') ?? [],
      };
    });
}

export function bindNamedQuery(name: string, values: Record<string, string>): string {
  const queries = readNamedQueries();
  const query = queries.find((candidate) => candidate.name === name);
  if (!query) {
    const names = queries.map((candidate) => candidate.name);
    throw new UsageError(
      `There is no query "${name}". ${suggest(name, names)} \`pitchlake query --list\` shows them all.`,
    );
  }
  const unknown = Object.keys(values).find((parameter) => !query.parameters.includes(parameter));
  if (unknown)
    throw new UsageError(`${name} has no parameter "${unknown}". ${suggest(unknown, query.parameters)}`);
  const missing = query.required.filter((parameter) => !values[parameter]);
  if (missing.length > 0) {
    throw new UsageError(
      `${name} needs ${missing.map((parameter) => `--param ${parameter}=...`).join(' and ')}`,
    );
  }
  return bind(query.sql, values);
}
