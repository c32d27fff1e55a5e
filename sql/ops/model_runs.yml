description: What one run did to one table.
key: [run_id, table_name]
columns:
  run_id:
  table_name: string | The table, with its layer.
  status: string | published, unchanged (built, and no row differed), skipped (no input changed), blocked (an input failed) or failed.
  rows_inserted: bigint | Rows that it added.
  rows_updated: bigint | Rows that it changed.
  rows_deleted: bigint | Rows that it removed.
  row_count: bigint | Rows in the table afterwards.
  seconds: double | Time from the first statement to the last.
  bytes_scanned: bigint | Bytes that Athena read. 0 on DuckDB.
  cost_usd: double | What Athena charges for those, at 5 dollars a terabyte and at least 10 MB a statement.
  error: string | Why it failed or was blocked.
