/** A column and a column that it is made from: a row of ops.lineage. */
export type Link = {
  table_name: string;
  column_name: string;
  source_table: string;
  /** `*` where no one column can be named. */
  source_column: string;
  derivation: 'sql' | 'code' | 'untraced';
};

export const wholeTable = '*';

/** Where a Lambda's asset has the links of its models, since it carries no parser. */
export const packedLineageFile = 'lineage.json';
