description: A month of the CEPEA/ESALQ cattle price, as a monthly figure or a mean of days, whichever came last.
key: [month_date]
columns:
  month_date:
  boi_gordo_brl:
  trading_days:
  fetched_at:
