select
  runs.run_id,
  runs.started_at,
  runs.trigger,
  model_runs.status,
  model_runs.rows_inserted,
  model_runs.rows_updated,
  model_runs.rows_deleted,
  model_runs.row_count,
  model_runs.seconds,
  model_runs.bytes_scanned,
  model_runs.cost_usd
from ops.model_runs as model_runs
inner join ops.runs as runs on runs.run_id = model_runs.run_id
where model_runs.table_name = :table
  and model_runs.status in ('published', 'failed', 'blocked')
order by runs.started_at desc
limit :limit
