with prices as (
  select
    month_date,
    length(period) = length('YYYY-MM-DD') as is_day,
    cast(price_brl as decimal(18, 10)) as price_brl,
    fetched_at
  from bronze.boi_gordo_prices
),

-- A month may have both a figure of its own and days.
candidates as (
  select
    month_date,
    cast(sum(price_brl) as double) / count(*) as boi_gordo_brl,
    case when is_day then count(*) end as trading_days,
    max(fetched_at) as fetched_at,
    row_number() over (partition by month_date order by max(fetched_at) desc, is_day desc) as recency
  from prices
  group by month_date, is_day
)

select month_date, boi_gordo_brl, trading_days, fetched_at
from candidates
where recency = 1
