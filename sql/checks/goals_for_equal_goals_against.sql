select competition_id || ' ' || season as problem
from gold.fact_team_performance
group by competition_id, season
having sum(total_goals_scored) <> sum(total_goals_conceded) or sum(total_wins) <> sum(total_losses)
