description: The health of one source, as the latest run left it. `pitchlake status` judges it at the moment of asking.
key: [source]
columns:
  source:
  status: string | healthy, warning, failing, stale (no successful fetch for 25 hours) or unused.
  last_success_at: timestamp | End of the latest run that fetched it without a failure. For a source of own files, that loaded one.
  bronze_rows: bigint | Rows in its bronze tables.
  bronze_updated_at: timestamp | When one of those last changed.
  silver_rows: bigint | Its rows in the silver tables that read its bronze tables.
  silver_updated_at: timestamp | When one of those last changed.
  gold_rows: bigint | Rows in the gold tables that it feeds, alone or with other sources.
  gold_updated_at: timestamp | When one of those last changed.
  problems: string | What is wrong with it, a line each.
  checked_at: timestamp | When this was judged, in UTC.
