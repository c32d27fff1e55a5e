select position, position_group
from (
  values
    ('Goalkeeper', 'goalkeeper'),
    ('Defence', 'defence'),
    ('Centre-Back', 'defence'),
    ('Left-Back', 'defence'),
    ('Right-Back', 'defence'),
    ('Midfield', 'midfield'),
    ('Defensive Midfield', 'midfield'),
    ('Central Midfield', 'midfield'),
    ('Attacking Midfield', 'midfield'),
    ('Left Midfield', 'midfield'),
    ('Right Midfield', 'midfield'),
    ('Offence', 'attack'),
    ('Centre-Forward', 'attack'),
    ('Left Winger', 'attack'),
    ('Right Winger', 'attack')
) as positions (position, position_group)
