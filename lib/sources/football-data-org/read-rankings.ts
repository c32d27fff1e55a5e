import { sum } from '../../base/collections.ts';
import { readCompetitionSeason } from './competition-season.ts';
import { scorers, standings } from './datasets.ts';
import type { Item } from './item.ts';
import { personDetails, personFields } from './read-people.ts';

/**
 * At the change of season the provider puts the new season's label on the old season's figures.
 * They show by holding far more matches than there have been rounds; the count of rounds can lag a little.
 */
function warnIfStale(reply: Item, gamesPlayed: number[], matchday?: number): boolean {
  const mostGames = gamesPlayed.reduce((most, games) => Math.max(most, games), 0);
  if (matchday === undefined || mostGames <= 2 * matchday + 2) return false;
  const { championship, season } = readCompetitionSeason(reply);
  reply.findings.warnings.push(
    `it is labelled ${championship} ${season} at matchday ${matchday} but counts ${mostGames} matches ` +
      "played, so it holds the season before's figures and was left out",
  );
  return true;
}

export function readStandings(reply: Item): void {
  const rows = reply.list('standings').flatMap((table) =>
    table.list('table').map((row) => ({
      row,
      stage: table.text('stage') ?? 'ALL',
      table_type: table.text('type') ?? 'TOTAL',
      group_name: table.text('group') ?? 'ALL',
      played_games: row.integer('playedGames'),
    })),
  );
  const games = rows.filter((row) => row.table_type === 'TOTAL').map((row) => row.played_games ?? 0);
  const current_matchday = reply.integer('season.currentMatchday');
  if (warnIfStale(reply, games, current_matchday)) return;
  const ofReply = { ...readCompetitionSeason(reply), current_matchday, games_in_reply: sum(games) };
  for (const { row, ...fields } of rows) {
    row.addTo(standings, {
      ...ofReply,
      ...fields,
      api_team_id: row.integer('team.id'),
      team: row.text('team.name'),
      table_position: row.integer('position'),
      won: row.integer('won'),
      draw: row.integer('draw'),
      lost: row.integer('lost'),
      points: row.integer('points'),
      goals_for: row.integer('goalsFor'),
      goals_against: row.integer('goalsAgainst'),
      goal_difference: row.integer('goalDifference'),
      form: row.text('form'),
    });
  }
}

const defaultScorerLimit = 10;

export function readScorers(reply: Item): void {
  const rows = reply.list('scorers').map((row) => ({ row, played_matches: row.integer('playedMatches') }));
  const games = rows.map((row) => row.played_matches ?? 0);
  const current_matchday = reply.integer('season.currentMatchday');
  if (warnIfStale(reply, games, current_matchday)) return;
  // A list that reaches its limit says nothing of the players below it.
  reply.findings.isPartial = rows.length >= (reply.integer('filters.limit') ?? defaultScorerLimit);
  const competitionSeason = readCompetitionSeason(reply);
  for (const { row, played_matches } of rows) {
    row.addTo(scorers, {
      ...competitionSeason,
      ...personFields(row, 'player.'),
      ...personDetails(row, 'player.'),
      api_team_id: row.integer('team.id'),
      team: row.text('team.name'),
      current_matchday,
      played_matches,
      goals: row.integer('goals'),
      assists: row.integer('assists'),
      penalties: row.integer('penalties'),
    });
  }
}
