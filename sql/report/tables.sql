-- What the latest run that reached each table did to it.
with ranked as (
  select model_runs.*, row_number() over (partition by table_name order by run_id desc) as recency
  from ops.model_runs as model_runs
)

select table_name, status, row_count, error
from ranked
where recency = 1
