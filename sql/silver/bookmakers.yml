description: A bookmaker whose name is known.
key: [bookmaker_id]
computed_from: []
columns:
  bookmaker_id:
  bookmaker:
