description: The outcome of one check on one table in one run, over the rows that the run rebuilt.
key: [run_id, table_name, check_name]
columns:
  run_id:
  table_name: string | The table, with its layer.
  check_name: string | The check, named for what should hold.
  severity: string | warn (rows kept), drop (rows quarantined) or fail (table not published).
  failing_rows: bigint | Rows for which it did not hold.
  examples: string | Up to three of them.
