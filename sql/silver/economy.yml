description: A month for which both Brazil's inflation and the cattle price are known.
key: [month_date]
columns:
  month_date:
  ipca_pct:
  boi_gordo_brl:
  trading_days:
  collected_at:
