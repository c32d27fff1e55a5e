description: A run of the pipeline that has ended.
key: [run_id]
columns:
  run_id:
  started_at: timestamp | When it began, in UTC.
  finished_at: timestamp | When it ended, in UTC. NULL if it was interrupted.
  status: string | succeeded, failed (everything else was still done) or interrupted (a later run finished its work).
  trigger: string | What started it, such as the name of a command.
  started_by: string | The user or service that started it.
  run_date: date | The day that it took as today.
  release_version: string | Version of pitchlake.
  release_commit: string | Commit from which that version was built.
  files_loaded: integer | New or changed files that it loaded.
  warning_count: integer | How many warnings it gave.
  seconds: double | Time from start to end. NULL if it was interrupted.
  bytes_scanned: bigint | Bytes that Athena read to build its tables. 0 on DuckDB.
  cost_usd: double | What Athena charges for those.
  restored_to_at: timestamp | For a restore, the instant to which it took the lake back.
  error: string | What failed, a line each.
