select
  run_id,
  started_at,
  seconds,
  status,
  trigger,
  files_loaded,
  warning_count,
  error
from ops.runs
order by run_id desc
limit 10
