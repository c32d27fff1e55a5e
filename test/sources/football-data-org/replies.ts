// Invented replies in the provider's shapes, small enough to write out in a test.
import { Document } from '../../../lib/input/document.ts';
import { Findings } from '../../../lib/sources/findings.ts';
import { parse } from '../../../lib/sources/football-data-org/parse.ts';

const season = (startDate, endDate, currentMatchday) => ({ startDate, endDate, currentMatchday });

export const league = {
  area: { name: 'England' },
  competition: { code: 'PL', name: 'Premier League' },
  season: season('2025-08-15', '2026-05-24', 3),
};
export const worldCup = {
  area: { name: 'World' },
  competition: { code: 'WC', name: 'FIFA World Cup' },
  season: season('2026-06-11', '2026-07-19', 3),
};

/** A name always gets the same id. */
const named = (name) => ({
  id: name && [...name].reduce((id, c) => (id * 31 + c.charCodeAt(0)) % 1e6, 0),
  name,
});
export const goals = (home, away) => ({ home, away });
export const result = (home, away) => ({
  duration: 'REGULAR',
  fullTime: goals(home, away),
  halfTime: goals(0, 0),
});

export function match(id, home, away, fields = {}) {
  return {
    ...league,
    id,
    utcDate: '2025-08-16T14:00:00Z',
    status: fields.score ? 'FINISHED' : 'TIMED',
    stage: 'REGULAR_SEASON',
    matchday: 1,
    homeTeam: named(home),
    awayTeam: named(away),
    ...fields,
  };
}

export function matchesReply(...matches) {
  return { filters: { season: '2025' }, competition: matches[0]?.competition ?? league.competition, matches };
}

/** Each team is [name, area, squad], and each member [name, position]. */
export function teamsReply(of, ...teams) {
  const teamOf = ([name, area, squad = []]) => ({
    ...named(name),
    area: { name: area },
    squad: squad.map(([member, position]) => ({ ...named(member), position })),
  });
  return { filters: {}, competition: of.competition, season: of.season, teams: teams.map(teamOf) };
}

/** Each row is [team, won, drawn, lost, goals for, goals against, points if not the usual]. */
export function standingsReply(of, ...rows) {
  const table = rows.map(
    ([team, won, draw, lost, goalsFor, goalsAgainst, points = 3 * won + draw], index) => ({
      ...{ position: index + 1, team: named(team), playedGames: won + draw + lost, won, draw, lost, points },
      ...{ goalsFor, goalsAgainst, goalDifference: goalsFor - goalsAgainst },
    }),
  );
  return { filters: {}, ...of, standings: [{ stage: 'REGULAR_SEASON', type: 'TOTAL', group: null, table }] };
}

/** Each row is [player, section, team, matches, goals, penalties, assists]. */
export function scorersReply(of, ...rows) {
  const scorers = rows.map(
    ([player, section, team, playedMatches, goals, penalties = null, assists = null]) => ({
      ...{ player: { ...named(player), section, position: null }, team: named(team) },
      ...{ playedMatches, goals, penalties, assists },
    }),
  );
  return { filters: { limit: 500 }, competition: of.competition, season: of.season, scorers };
}

export function documentOf(reply) {
  return new Document(Buffer.from(typeof reply === 'string' ? reply : JSON.stringify(reply)), 'reply.json');
}

export async function findingsIn(reply) {
  const findings = new Findings();
  await parse(documentOf(reply), findings);
  return findings;
}
