description: A club or national team.
key: [team_id]
columns:
  team_id:
  team: string | Name of the team, as the most trusted of its sources writes it.
  country: string | Country in whose leagues it plays, a region if that is not known, or World for a national team.
