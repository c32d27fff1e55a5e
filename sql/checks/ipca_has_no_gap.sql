with steps as (
  select month_date, lag(month_date) over (order by month_date) as previous_date
  from silver.ipca
)

select 'nothing between ' || cast(previous_date as varchar) || ' and ' || cast(month_date as varchar) as problem
from steps
where date_diff('month', previous_date, month_date) > 1
