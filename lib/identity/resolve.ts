import type { Rulings } from './by-configuration.ts';
import { joinByLikeMatches, joinByOpponents, joinByResults } from './by-fixtures.ts';
import { joinAbbreviations, joinAbroad, joinNamesakes, joinRespellings } from './by-spelling.ts';
import type { Evidence } from './evidence.ts';
import type { Candidate, Name } from './names.ts';
import { Teams } from './teams.ts';

/** Gathers names into teams, from the surest grounds to the weakest. No step can undo an earlier one. */
export function resolveTeams(
  names: Name[],
  candidates: Candidate[],
  evidence: Evidence,
  rulings: Rulings,
): Teams {
  const teams = new Teams(names, rulings.different);
  for (const pair of rulings.same) if (!teams.areKeptApart(pair)) teams.join(pair, 'configuration');
  joinRespellings(teams, names);

  joinByResults(teams, candidates, evidence);
  joinAbroad(teams, names);
  joinByOpponents(teams, candidates);

  joinByLikeMatches(teams, candidates);
  joinByOpponents(teams, candidates);

  joinNamesakes(teams, names);
  joinAbbreviations(teams, candidates);
  joinByOpponents(teams, candidates);
  return teams;
}
