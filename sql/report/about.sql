-- The latest run, whose day is the report's today.
select
  max_by(run_date, run_id) as run_date,
  count(*) filter (where trigger = 'demo') > 0 as is_demo
from ops.runs
having count(*) > 0
