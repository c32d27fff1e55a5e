// The syntax tree of a SELECT, from DuckDB's parser. Only the parts that decide lineage are typed.
import { DuckDBInstance } from '@duckdb/node-api';
import { SqlError } from '../base/errors.ts';

export type Query = { cte_map?: { map: NamedStep[] } } & (
  | { type: 'SELECT_NODE'; select_list: Expression[]; from_table: From }
  | { type: 'SET_OPERATION_NODE'; setop_type: string; left: Query; right: Query }
  | { type: 'RECURSIVE_CTE_NODE'; cte_name: string; aliases?: string[]; left: Query; right: Query }
);

interface NamedStep {
  key: string;
  value: { aliases?: string[]; query: { node: Query } };
}

export type From = { alias?: string; column_name_alias?: string[] } & (
  | { type: 'EMPTY' }
  | { type: 'BASE_TABLE'; schema_name?: string; table_name: string }
  | { type: 'JOIN'; left: From; right: From }
  | { type: 'SUBQUERY'; subquery: { node: Query } }
  | { type: 'TABLE_FUNCTION'; function: Expression }
  | { type: 'EXPRESSION_LIST'; values: Expression[][] }
);

export type Expression = { alias?: string } & (
  | { class: 'COLUMN_REF'; column_names: string[] }
  | { class: 'STAR'; relation_name?: string }
  | { class: 'SUBQUERY'; subquery_type: string; subquery: { node: Query }; child?: Expression }
  | { class: 'LAMBDA'; lhs: Expression; expr: Expression }
  | { class: 'FUNCTION' | 'WINDOW'; function_name: string; children?: Expression[] }
  | { class: 'CONSTANT' }
);

export type Parse = (sql: string) => Promise<Query>;

/** Lends a parser to `work`. It runs no statement that it is given, and needs no lake. */
export async function withParser<Result>(work: (parse: Parse) => Promise<Result>): Promise<Result> {
  const instance = await DuckDBInstance.create(':memory:', {
    threads: '1',
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  try {
    return await work(async (sql) => {
      const result = await connection.runAndReadAll(
        'select json_serialize_sql(cast($1 as varchar), skip_null := true, skip_empty := true, skip_default := true)',
        // Names are the same in any case, and the values of strings do not matter here.
        [sql.toLowerCase()],
      );
      const { statements, error_message } = JSON.parse(String(result.value(0, 0)));
      if (statements?.length !== 1) throw new SqlError(error_message ?? 'It is not one SELECT.');
      return statements[0].node;
    });
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
