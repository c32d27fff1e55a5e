import { z } from 'zod';
import type { Column, ColumnType, NewRow } from '../base/table.ts';

/** A kind of record that a source gives. Its landing table and its bronze table follow from this. */
export interface Dataset<Record extends NewRow = NewRow> {
  /** The name of its table in bronze. */
  name: string;
  /** What one record stands for. */
  description: string;
  /** An object of `field`s. */
  schema: z.ZodObject & z.ZodType<Record>;
  /** The columns that say which file a record belongs to, such as competition and season. May be empty. */
  scope: string[];
  /** The columns that tell records apart within a scope. Never a measured value. */
  key: string[];
  /**
   * What becomes of a record that a newer copy of its scope lacks:
   * - `never`: it stays.
   * - `missing`: it goes, because each copy is a whole list, unless the copy knows less than the lake.
   * - `matches`: it goes only if the copy is plainly complete. Needs match_date, home_team and away_team.
   */
  retires: 'never' | 'missing' | 'matches';
  /** Columns besides the key that nearly every record should have. Health watches their share of NULLs. */
  required?: string[];
  /**
   * Where silver holds its records, and a column that names a record in both layers. Health warns if many are lost.
   * A silver table with the dataset's own name needs no mention.
   */
  inSilver?: { tables: string[]; by: string };
  /** How much a record knows, as a whole number. A newer version that knows less does not replace it. */
  progress?(record: Record): number;
}

export type RecordOf<Of> = Of extends Dataset<infer Record> ? Record : never;

/** Infers the record's type from the schema, and checks the column names against it. */
export function defineDataset<Record extends NewRow>(
  dataset: Dataset<Record> & { scope: (keyof Record)[]; key: (keyof Record)[] },
): Dataset<Record> {
  return dataset;
}

const columnRegistry = z.registry<Omit<Column, 'name'>>();

type Field<Type> = z.ZodType<Type | null | undefined> & { _zod: { optout: 'optional' } };

function fieldOf<Type>(type: ColumnType, schema: z.ZodType<Type>): (description: string) => Field<Type> {
  return (description) => schema.nullish().register(columnRegistry, { type, description });
}

/** The columns that a dataset can have. Each may be null; only the scope and the key must have values. */
export const field = {
  // Neither engine reads half of a surrogate pair.
  string: fieldOf(
    'string',
    z.string().refine((text) => text.isWellFormed(), 'is not valid Unicode'),
  ),
  integer: fieldOf('integer', z.int32()),
  double: fieldOf('double', z.number()),
  boolean: fieldOf('boolean', z.boolean()),
  date: fieldOf('date', z.iso.date()),
  /** In UTC, as `toISOString` writes it. */
  timestamp: fieldOf('timestamp', z.iso.datetime()),
};

export function columnsOf(dataset: Dataset): Column[] {
  return Object.entries(dataset.schema.shape).map(([name, schema]) => {
    const column = columnRegistry.get(schema);
    if (!column) throw new Error(`${dataset.name}.${name} must be declared with \`field\`.`);
    return { name, ...column };
  });
}
