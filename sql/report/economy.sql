select month_date, ipca_pct, ipca_12_months_pct, boi_gordo_brl, boi_gordo_real_brl, boi_gordo_change_pct
from gold.economy_monthly
