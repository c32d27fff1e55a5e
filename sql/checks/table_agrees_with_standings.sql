select
  competition_id || ' ' || season || ' ' || team
    || ' has ' || cast(points as varchar) || ' points from ' || cast(played_games as varchar)
    || ' matches, goals ' || cast(goals_for as varchar) || '-' || cast(goals_against as varchar)
    || ', against the provider''s ' || cast(provider_points as varchar) || ' from ' || cast(provider_played_games as varchar)
    || ', goals ' || cast(provider_goals_for as varchar) || '-' || cast(provider_goals_against as varchar) as problem
from gold.standings_comparison
where not is_same
