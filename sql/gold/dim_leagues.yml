description: A competition of which the lake has a match.
key: [competition_id]
columns:
  competition_id:
  championship:
  country:
  competition_type:
