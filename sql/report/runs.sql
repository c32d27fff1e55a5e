select
  run_id,
  started_at,
  date_diff('second', started_at, finished_at) as seconds,
  status,
  trigger,
  files_loaded,
  warning_count,
  error
from ops.runs
order by run_id desc
limit 10
