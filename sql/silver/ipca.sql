with months as (
  select
    month_date,
    ipca_pct,
    fetched_at,
    year(month_date) * 12 + month(month_date) as month_number,
    -- Rates compound as the sum of their logarithms. A decimal sum does not depend on the order of its rows.
    cast(ln(1 + ipca_pct / 100) as decimal(24, 18)) as log_growth
  from bronze.bcb_ipca
),

years_to_month as (
  select
    month_date,
    ipca_pct,
    fetched_at,
    count(*) over twelve_months as month_count,
    sum(log_growth) over twelve_months as log_growth
  from months
  window twelve_months as (order by month_number range between 11 preceding and current row)
)

select
  month_date,
  ipca_pct,
  case when month_count = 12 then (exp(cast(log_growth as double)) - 1) * 100 end as ipca_12_months_pct,
  fetched_at
from years_to_month
