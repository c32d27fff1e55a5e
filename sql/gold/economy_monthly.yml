description: A month of Brazil's inflation against the cattle price. A change is NULL if the month before is missing.
key: [month_date]
columns:
  month_date:
  ipca_pct:
  boi_gordo_brl:
  trading_days:
  collected_at:
  boi_gordo_change_pct: double | Change in the cattle price since the previous calendar month.
  ipca_change_pct: >-
    double | Relative change in the monthly rate. Its sign is reversed after a negative rate,
    and it is NULL after a rate of 0, so prefer ipca_change_points.
  ipca_change_points: double | This month's rate minus the previous calendar month's, in percentage points.
  ipca_12_months_pct:
  boi_gordo_real_brl: >-
    double | The cattle price in the money of this table's latest month.
    NULL if the inflation of a month in between is missing.
