// Small rewrites of SQL text that leave its strings and comments alone.
import { unique } from '../base/collections.ts';
import { layers, type Value } from '../base/table.ts';

const stringsAndComments = /('(?:[^']|'')*'|--[^\n]*|\/\*[\s\S]*?\*\/)/;
const tableReference = new RegExp(`(?<![\\w.])"?(${layers.join('|')})"?\\.(?:"(\\w+)"|(\\w+))`, 'gi');
const parameter = /(?<![:\w]):([a-z_]+)\b/g;

function mapCode(sql: string, change: (code: string) => string): string {
  return sql
    .split(stringsAndComments)
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join('');
}

export function withoutComments(sql: string): string {
  return sql.replace(new RegExp(stringsAndComments, 'g'), (found) => (found.startsWith("'") ? found : ' '));
}

export function withoutStringsOrComments(sql: string): string {
  return sql.replace(new RegExp(stringsAndComments, 'g'), ' ');
}

/** A SELECT that is put inside another cannot keep one, even before a closing comment. */
export function withoutFinalSemicolon(sql: string): string {
  const code = sql.replace(new RegExp(stringsAndComments, 'g'), (text) => ' '.repeat(text.length)).trimEnd();
  return code.endsWith(';') ? sql.slice(0, code.length - 1) : sql;
}

/** Replaces each name such as `silver.fact_calendar`. `rest` is the code that follows it, up to any string or comment. */
export function mapTables(sql: string, relationOf: (table: string, rest: string) => string): string {
  return mapCode(sql, (code) =>
    code.replace(tableReference, (name, layer, quoted, plain, at) =>
      relationOf(`${layer}.${quoted ?? plain}`.toLowerCase(), code.slice(at + name.length)),
    ),
  );
}

export function tablesIn(sql: string): string[] {
  const references = withoutStringsOrComments(sql).matchAll(tableReference);
  return unique(
    [...references].map(([, layer, quoted, plain]) => `${layer}.${quoted ?? plain}`.toLowerCase()),
  );
}

export function literal(value: Value | undefined): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value ?? null);
}

/** The names of its parameters, written `:season`. */
export function parametersIn(sql: string): string[] {
  return unique([...withoutStringsOrComments(sql).matchAll(parameter)].map(([, name]) => name ?? ''));
}

export function mapParameters(sql: string, expressionOf: (name: string) => string): string {
  return mapCode(sql, (code) => code.replace(parameter, (_, name) => expressionOf(name)));
}

/** Writes each parameter as a literal, since Athena binds none in a MERGE. One without a value is NULL. */
export function bind(sql: string, values: Readonly<Record<string, Value | undefined>>): string {
  return mapParameters(sql, (name) => literal(values[name]));
}

export function indent(sql: string): string {
  return sql.trim().replace(/^(?=.)/gm, '  ');
}
