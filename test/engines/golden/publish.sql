CREATE TABLE pitchlake_dev_staging.gold_kick_offs_attempt
WITH (table_type='ICEBERG', is_external=false, location='s3://bucket/tables/staging/gold_kick_offs_attempt/')
AS select
  cast(kick_off_id as bigint) as kick_off_id,
  cast(season as varchar) as season
from (
  select 1 as kick_off_id, season from pitchlake_dev_gold.dim_seasons
) as model;

select
  (select count(*) from pitchlake_dev_staging.gold_kick_offs_attempt as staged) as staged_rows,
  (select count(*) from pitchlake_dev_gold.kick_offs) as published_rows;

select merge_action, count(*) as row_count
from (
  select
    case when staged.kick_off_id is null then 'delete' when published.kick_off_id is null then 'insert' else 'update' end as merge_action
  from pitchlake_dev_staging.gold_kick_offs_attempt as staged
  full join pitchlake_dev_gold.kick_offs as published
    on staged.kick_off_id = published.kick_off_id
  where staged.kick_off_id is null
    or published.kick_off_id is null
    or staged.season is distinct from published.season
) as changes
group by merge_action;

merge into pitchlake_dev_gold.kick_offs as published
using (
  select
    case when staged.kick_off_id is null then 'delete' when published.kick_off_id is null then 'insert' else 'update' end as merge_action,
    coalesce(staged.kick_off_id, published.kick_off_id) as kick_off_id,
    staged.season
  from pitchlake_dev_staging.gold_kick_offs_attempt as staged
  full join pitchlake_dev_gold.kick_offs as published
    on staged.kick_off_id = published.kick_off_id
  where staged.kick_off_id is null
    or published.kick_off_id is null
    or staged.season is distinct from published.season
) as changes
on changes.kick_off_id = published.kick_off_id
when matched and changes.merge_action = 'delete' then delete
when matched then update set season = changes.season
when not matched and changes.merge_action <> 'delete' then insert (kick_off_id, season)
  values (changes.kick_off_id, changes.season);

DROP TABLE IF EXISTS pitchlake_dev_staging.gold_kick_offs_attempt;
