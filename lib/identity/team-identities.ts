import { entryOf } from '../base/collections.ts';
import type { NewRow, Row, Value } from '../base/table.ts';
import { slugOf } from '../base/text.ts';
import type { Computation, ComputeContext } from '../models/computation.ts';
import { readRulings } from './by-configuration.ts';
import { findDoubts, suggestionFor } from './doubts.ts';
import { Evidence } from './evidence.ts';
import type { Candidate, Name, Pair } from './names.ts';
import { resolveTeams } from './resolve.ts';
import { assignIds, type TeamId } from './team-ids.ts';

type Names = Map<string, Name>;

function keyOf(...values: (Value | undefined)[]): string {
  return values.join('\n');
}

// Both are read in order, so that the same tables give the same teams on either engine.
async function readNames({ query }: ComputeContext): Promise<Names> {
  const names: Names = new Map();
  for (const row of await query('select * from silver.team_names order by source, country, source_team')) {
    const [source, country, text] = [String(row.source), String(row.country), String(row.source_team)];
    const create = (): Name => ({ source, country, text, slug: slugOf(text) || text, spells: [] });
    entryOf(names, keyOf(source, country, text), create).spells.push({
      edition: keyOf(row.competition_id, row.season),
      season: String(row.season),
      sourceRank: Number(row.source_rank),
      finishedMatches: Number(row.finished_matches),
      firstDate: String(row.first_match_date),
      lastDate: String(row.last_match_date),
    });
  }
  return names;
}

async function readCandidates({ query }: ComputeContext, names: Names): Promise<Candidate[]> {
  const rows = await query(
    'select * from silver.match_candidates order by source, source_match_id, other_source, other_source_match_id',
  );
  const pairOf = (row: Row, side: 'home' | 'away'): Pair | undefined => {
    const [name, other] = ['', 'other_'].map((prefix) =>
      names.get(
        keyOf(row[`${prefix}source`], row[`${prefix}${side}_team_country`], row[`${prefix}${side}_team`]),
      ),
    );
    return name && other && [name, other];
  };
  return rows.flatMap((row): Candidate[] => {
    const [home, away] = [pairOf(row, 'home'), pairOf(row, 'away')];
    const reports = [
      keyOf(row.source, row.source_match_id),
      keyOf(row.other_source, row.other_source_match_id),
    ] as const;
    return home && away ? [{ home, away, reports, hasSameScore: row.has_same_score === true }] : [];
  });
}

async function readPublishedIds({ query }: ComputeContext, names: Names): Promise<Map<Name, TeamId>> {
  const published = new Map<Name, TeamId>();
  for (const row of await query(
    'select source, country, source_team, team_id, seniority from silver.team_identities',
  )) {
    const name = names.get(keyOf(row.source, row.country, row.source_team));
    if (name) published.set(name, { id: String(row.team_id), seniority: Number(row.seniority) });
  }
  return published;
}

export const teamIdentities: Computation = {
  settings: (config) => config.teamAliases,

  async compute(context) {
    const namesByKey = await readNames(context);
    const names = [...namesByKey.values()];
    const candidates = await readCandidates(context, namesByKey);
    const evidence = new Evidence(candidates);
    const rulings = readRulings(context.config.teamAliases, names);
    for (const entry of rulings.unknown) context.warn(`teamAliases: no source has a team "${entry}"`);

    const teams = resolveTeams(names, candidates, evidence, rulings);
    const doubts = findDoubts(teams, names, evidence);
    const rows = assignIds(teams.all(), await readPublishedIds(context, namesByKey)).flatMap((team) =>
      team.names.map((name): NewRow => {
        const candidate = doubts.get(name);
        return {
          source: name.source,
          country: name.country,
          source_team: name.text,
          team_id: team.id,
          team: team.displayName,
          team_country: team.country,
          method: teams.methodOf(name) ?? 'own-name',
          evidence_matches: Math.max(
            0,
            ...team.names.map((other) => (other === name ? 0 : evidence.support([name, other]))),
          ),
          seniority: team.seniority,
          candidate_source: candidate?.source,
          candidate_team: candidate?.text,
          candidate_matches: candidate && evidence.support([name, candidate]),
          suggestion: candidate && suggestionFor([name, candidate]),
        };
      }),
    );
    return { rows };
  },
};
