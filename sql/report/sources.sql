select source, status, last_success_at, bronze_rows, silver_rows, gold_rows, problems
from ops.pipeline_health
