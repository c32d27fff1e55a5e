import { slugOf } from '../base/text.ts';
import type { Computation } from '../models/computation.ts';

export const teamLinks: Computation = {
  async compute({ query }) {
    const names = await query(
      'select distinct source, country, source_team from silver.team_names order by source, source_team',
    );
    const teams = new Map(
      names.map((name) => [slugOf(`${name.country} ${name.source_team}`), name.source_team]),
    );
    const rows = names.map((name) => {
      const id = slugOf(`${name.country} ${name.source_team}`);
      return {
        ...name,
        team_id: id,
        team: teams.get(id),
        team_country: name.country,
        method: 'spelling',
        evidence_matches: 0,
        seniority: 1,
      };
    });
    return { rows };
  },
};
