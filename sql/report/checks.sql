-- The checks that found something when they last ran.
with ranked as (
  select results.*, row_number() over (partition by table_name, check_name order by run_id desc) as recency
  from ops.check_results as results
)

select table_name, check_name, severity, failing_rows, examples
from ranked
where recency = 1 and failing_rows > 0
