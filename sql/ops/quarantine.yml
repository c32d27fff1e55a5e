description: A row that was rejected, once however often it was sent.
key: [quarantine_id]
columns:
  quarantine_id: string | Digest of the source, origin, line, rule and record.
  run_id: string | The run that first rejected it.
  source:
  table_name: string | The table whose check dropped it. NULL if it could not be read from its file.
  origin: string | URL or path of its file.
  line:
  rule: string | Name of the rule that it broke.
  reason: string | The same in words.
  record: string | The row as its file had it, or as JSON.
