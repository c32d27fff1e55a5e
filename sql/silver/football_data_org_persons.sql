select
  person_id,
  person,
  first_name,
  last_name,
  birth_date,
  nationality,
  people.position,
  positions.position_group,
  shirt_number,
  api_team_id,
  team,
  contract_start_month,
  contract_end_month,
  raw_file,
  origin,
  line,
  fetched_at
from bronze.football_data_org_persons as people
left join silver.position_groups as positions on positions.position = people.position
