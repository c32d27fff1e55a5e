-- The template of every bronze table: the records that a load landed,
-- and the published ones that it neither replaced nor retired.
select {{columns}}
from {{landed}} as landed
where is_retired is null

union all

select {{columns}}
from {{published}} as published
where not exists (select 1 from {{landed}} as landed where {{same_key}})
