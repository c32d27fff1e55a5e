-- Rows are those of gold, since one new match would otherwise be counted in every layer.
with changes as (
  select
    run_id,
    count(*) filter (where status = 'published') as tables_changed,
    sum(rows_inserted) filter (where table_name like 'gold.%') as rows_inserted,
    sum(rows_updated) filter (where table_name like 'gold.%') as rows_updated,
    sum(rows_deleted) filter (where table_name like 'gold.%') as rows_deleted
  from ops.model_runs
  group by run_id
)

select
  runs.run_id,
  runs.started_at,
  runs.trigger,
  runs.status,
  runs.files_loaded,
  changes.tables_changed,
  changes.rows_inserted,
  changes.rows_updated,
  changes.rows_deleted,
  runs.seconds,
  runs.cost_usd
from ops.runs as runs
left join changes on changes.run_id = runs.run_id
order by runs.started_at desc
limit :limit
