description: An official of a match, as football-data.org lists it.
key: [competition_id, season, source_match_id, official_number]
slice_by: [competition_id, season]
columns:
  competition_id:
  season:
  source_match_id:
  official_number: integer | The official's place in the list of the match, from 1.
  person_id: integer | The provider's id of the person.
  person: string | Name of the person.
  nationality: string | Nationality of the person.
  official_type: string | referee, assistant-referee-n1, video-assistant-referee-n1 and so on.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_referees
