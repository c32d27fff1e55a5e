select suggestion as problem
from gold.doubtful_team_names
