import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { unique } from '../base/collections.ts';
import { messageOf, UsageError } from '../base/errors.ts';
import { sqlFolder } from '../base/package.ts';
import { type Column, type ColumnType, columnTypes, type Layer } from '../base/table.ts';
import { validate } from '../base/validate.ts';
import { decode } from '../input/decode.ts';
import { type Check, type Model, type Part, severities } from './model.ts';
import { tablesIn, withoutFinalSemicolon, withoutStringsOrComments } from './sql-text.ts';

const yamlExtension = /\.ya?ml$/;
const sqlExtension = /\.sql$/;

const nameSchema = z
  .string()
  .regex(/^[a-z][a-z0-9_]*$/, 'must be lower-case letters, digits and underscores');
const columnForm = new RegExp(`^(${columnTypes.join('|')}) \\| (.{1,255})$`);
const columnSchema = z
  .string()
  .regex(
    columnForm,
    `must be "type | description": one of ${columnTypes.join(', ')}, and at most 255 characters`,
  );

const declarationSchema = z.strictObject({
  description: z.string().min(1),
  key: z.array(nameSchema).min(1),
  slice_by: z.array(nameSchema).default([]),
  partition_by: z.array(nameSchema).optional(),
  /** Only for a model computed in TypeScript, whose inputs no SELECT shows. */
  computed_from: z.array(z.string()).optional(),
  /** A column with nothing after its name is described in columns.yml. */
  columns: z.record(nameSchema, columnSchema.nullable()),
  checks: z
    .record(
      nameSchema,
      z.strictObject({
        severity: z.enum(severities),
        description: z.string(),
        must: z.string().optional(),
        as_many_rows_as: z.string().optional(),
      }),
    )
    .default({}),
});

type Declaration = z.infer<typeof declarationSchema>;

function readYaml<Content>(file: string, schema: z.ZodType<Content>): Content {
  let content: unknown;
  try {
    content = parse(decode(readFileSync(file)));
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${messageOf(error)}`);
  }
  return validate(schema, content, file);
}

function readSql(file: string): string {
  if (!existsSync(file)) throw new UsageError(`${file} is missing.`);
  return withoutFinalSemicolon(decode(readFileSync(file)).replaceAll('\r\n', '\n')).trim();
}

const sharedColumns = new Map(
  Object.entries(readYaml(join(sqlFolder, 'columns.yml'), z.record(nameSchema, columnSchema))),
);

function columnsOf(declaration: Declaration, file: string): Column[] {
  return Object.entries(declaration.columns).map(([name, own]) => {
    const [, type, description] = columnForm.exec(own ?? sharedColumns.get(name) ?? '') ?? [];
    if (!type || !description)
      throw new UsageError(`In ${file}: the column ${name} needs "type | description".`);
    return { name, type: type as ColumnType, description };
  });
}

function volumeQuery(table: string, input: string): string {
  return `select cast(own.row_count as varchar) || ' rows from ' || cast(original.row_count as varchar) as problem
from (select count(*) as row_count from ${table}) as own
cross join (select count(*) as row_count from ${input}) as original
where own.row_count <> original.row_count`;
}

/** A check with neither a row rule nor a table to match in size is the query in checks/ that bears its name. */
function checksOf(table: string, declaration: Declaration, checksFolder: string): Check[] {
  return Object.entries(declaration.checks).map(([name, { must, as_many_rows_as: input, ...check }]) => {
    if (must) return { name, ...check, must };
    const query = input ? volumeQuery(table, input) : readSql(join(checksFolder, `${name}.sql`));
    return { name, ...check, query };
  });
}

/** A source's part gives the columns that its final, unindented `select` names. */
function readPart(file: string, columns: Column[]): Part {
  const sql = readSql(file);
  const finalSelect =
    withoutStringsOrComments(sql)
      .split(/^select\b/m)
      .at(-1)
      ?.split(/^from\b/m)[0] ?? '';
  const named = new Set(finalSelect.match(/\w+(?=\s*(,|$))/g));
  return { file, sql, columns: columns.filter(({ name }) => named.has(name)) };
}

function partsOf(path: string, columns: Column[]): Part[] {
  if (!existsSync(path)) return [{ file: `${path}.sql`, sql: readSql(`${path}.sql`), columns }];
  return filesIn(path, sqlExtension).map((file) => readPart(file, columns));
}

/** Editors and file managers leave hidden files with the same endings. */
function filesIn(folder: string, extension: RegExp): string[] {
  return readdirSync(folder)
    .filter((file) => extension.test(file) && !file.startsWith('.'))
    .sort()
    .map((file) => join(folder, file));
}

function readModel(file: string, layer: Layer, checksFolder: string): Model {
  const declaration = readYaml(file, declarationSchema);
  const path = file.replace(yamlExtension, '');
  const name = `${layer}.${validate(nameSchema, basename(path), `the name of ${file}`)}`;
  const kind = declaration.computed_from
    ? 'computed'
    : layer === 'ops' && !existsSync(`${path}.sql`)
      ? 'log'
      : 'sql';
  const columns = columnsOf(declaration, file);
  const checks = checksOf(name, declaration, checksFolder);
  const parts = kind === 'sql' ? partsOf(path, columns) : [];
  const texts = [
    ...parts.map(({ sql }) => sql),
    ...checks.map((check) => ('query' in check ? check.query : '')),
  ];
  return {
    name,
    kind,
    description: declaration.description.trim(),
    columns,
    key: declaration.key,
    sliceBy: declaration.slice_by,
    partitionBy: declaration.partition_by,
    inputs: unique([...(declaration.computed_from ?? []), ...texts.flatMap(tablesIn)]).filter(
      (input) => input !== name,
    ),
    checks,
    required: [],
    parts,
  };
}

/** The models of one folder: a YAML file each, beside a SELECT or a folder of SELECTs of the same name. */
export function readModels(folder: string, layer: Layer, checksFolder: string): Model[] {
  const declarations = filesIn(folder, yamlExtension);
  const declared = declarations.map((file) => file.replace(yamlExtension, '.sql'));
  const undeclared = filesIn(folder, sqlExtension).find((file) => !declared.includes(file));
  if (undeclared)
    throw new UsageError(`${undeclared} needs a .yml file beside it, with its key and columns.`);
  return declarations.map((file) => readModel(file, layer, checksFolder));
}
