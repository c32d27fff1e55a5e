description: A referee, or a player who was in no squad, as football-data.org describes the person.
key: [person_id]
columns:
  person_id: integer | The provider's id of the person.
  person: string | Name of the person.
  first_name: string | Given name.
  last_name: string | Family name.
  birth_date:
  nationality:
  position:
  position_group:
  shirt_number: integer | Shirt number.
  api_team_id:
  team:
  contract_start_month: string | When the contract with the team began, as 2024-07.
  contract_end_month: string | When it ends.
  raw_file:
  origin:
  line:
  fetched_at:
checks:
  has_every_bronze_row:
    severity: fail
    description: The table has one row for each record in bronze.
    as_many_rows_as: bronze.football_data_org_persons
