description: A column, and a column that it is made from.
key: [table_name, column_name, source_table, source_column]
computed_from: []
columns:
  table_name: string | The table, with its layer.
  column_name: string | The column of that table.
  source_table: string | The table that it is made from, with its layer.
  source_column: string | The column that it is made from. A star stands for the table as a whole, as in a count of rows.
  derivation: string | sql (read from the SELECT), code (computed in TypeScript from that table) or untraced (SQL that the parser could not follow).
