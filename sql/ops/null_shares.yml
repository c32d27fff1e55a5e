description: How empty one column was after a run that changed its table.
key: [run_id, table_name, column_name]
columns:
  run_id:
  table_name: string | The table, with its layer.
  column_name: string | The column.
  null_pct: double | Share of the whole table's rows that have no value in it, from 0 to 100. NULL if the table is empty.
