description: A competition in the built-in list, whether or not the lake has any of its matches.
key: [competition_id]
computed_from: []
columns:
  competition_id:
  championship:
  country:
  competition_type:
  tie_break: string | What parts teams level on points - goal-difference, head-to-head, goal-difference-then-head-to-head or wins.
  is_double_round_robin: boolean | In the regular stage, each team hosts each other exactly once.
