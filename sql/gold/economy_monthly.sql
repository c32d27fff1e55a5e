with latest as (
  select max(month_date) as month_date
  from silver.economy
),

-- How prices grew from each month to the latest. Months without a cattle price count too.
inflation_since as (
  select
    ipca.month_date,
    ipca.ipca_12_months_pct,
    date_diff('month', ipca.month_date, latest.month_date) as months_since,
    count(*) over later_months as months_known,
    sum(cast(ln(1 + ipca.ipca_pct / 100) as decimal(24, 18))) over later_months as log_growth
  from silver.ipca as ipca
  inner join latest on ipca.month_date <= latest.month_date
  window later_months as (order by ipca.month_date desc rows between unbounded preceding and 1 preceding)
),

numbered as (
  select
    month_date,
    ipca_pct,
    boi_gordo_brl,
    trading_days,
    collected_at,
    year(month_date) * 12 + month(month_date) as month_number
  from silver.economy
)

select
  months.month_date,
  months.ipca_pct,
  months.boi_gordo_brl,
  months.trading_days,
  months.collected_at,
  (months.boi_gordo_brl - previous.boi_gordo_brl) / previous.boi_gordo_brl * 100 as boi_gordo_change_pct,
  (months.ipca_pct - previous.ipca_pct) / nullif(previous.ipca_pct, 0) * 100 as ipca_change_pct,
  months.ipca_pct - previous.ipca_pct as ipca_change_points,
  inflation_since.ipca_12_months_pct,
  case
    when inflation_since.months_known = inflation_since.months_since
      then months.boi_gordo_brl * exp(coalesce(cast(inflation_since.log_growth as double), 0))
  end as boi_gordo_real_brl
from numbered as months
left join numbered as previous on previous.month_number = months.month_number - 1
left join inflation_since on inflation_since.month_date = months.month_date
