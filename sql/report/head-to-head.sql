select team_id, opponent_id, total_matches, wins, draws, losses, goals_scored, goals_conceded, last_match_date
from gold.fact_head_to_head
