description: What one source says of a field of a finished match, where its sources disagree.
key: [match_id, field, source]
slice_by: [competition_id, season]
columns:
  match_id:
  field: string | Name of the column on which the sources disagree.
  source:
  competition_id:
  season:
  value: string | What this source gave, as text.
  taken_value: string | What gold has, as text.
  is_taken: boolean | Gold has the value that this source gave.
