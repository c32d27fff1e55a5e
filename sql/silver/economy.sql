select
  ipca.month_date,
  ipca.ipca_pct,
  cattle.boi_gordo_brl,
  cattle.trading_days,
  greatest(ipca.fetched_at, cattle.fetched_at) as collected_at
from silver.ipca as ipca
inner join silver.boi_gordo as cattle on cattle.month_date = ipca.month_date
