description: A month of Brazil's consumer price inflation, the IPCA.
key: [month_date]
columns:
  month_date:
  ipca_pct:
  ipca_12_months_pct:
  fetched_at:
checks:
  ipca_has_no_gap:
    severity: warn
    description: No month is missing between the first and the last.
