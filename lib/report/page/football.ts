// What the football sections share: names, links, and a match as one side saw it.
import type { RowOf } from '../queries.ts';
import { rowsOf, valuesOf } from './data.ts';
import { h } from './dom.ts';
import { missing, type Option } from './parts.ts';
import { addressOf, type Choices, chosen } from './route.ts';

const competitions = new Map(rowsOf('competitions').map((row) => [row.competition_id, row]));

export const teamsThatPlayed: ReadonlySet<string> = new Set(valuesOf('head-to-head'));

export function competitionOf(id: string): RowOf<'competitions'> {
  return competitions.get(id) ?? { competition_id: id, championship: id, country: '', is_league: true };
}

/** With its country if another competition has the same name. */
export function competitionName(id: string): string {
  const { championship, country } = competitionOf(id);
  const namesakes = [...competitions.values()].filter((other) => other.championship === championship);
  return namesakes.length > 1 ? `${championship} (${country})` : championship;
}

export function competitionOptions(ids: string[]): Option[] {
  return ids
    .map((id) => ({ value: id, label: competitionName(id), group: competitionOf(id).country }))
    .sort((a, b) => a.group.localeCompare(b.group) || a.label.localeCompare(b.label));
}

export function teamName(id: string): string {
  return rowsOf('teams', id)[0]?.team ?? id;
}

export interface Season {
  competition: string;
  season: string;
}

/** A team that has not played yet has no page. */
export function teamLink(team: string, season?: Season): HTMLElement {
  if (!teamsThatPlayed.has(team)) return h('span', {}, teamName(team));
  return h('a', { href: addressOf('team', { ...season, team }) }, teamName(team));
}

/** The latest first, and leagues before cups. */
export function seasonsIn(keys: string[][]): Season[] {
  const isCup = ({ competition }: Season): number => Number(!competitionOf(competition).is_league);
  return keys
    .map(([competition = '', season = '']) => ({ competition, season }))
    .sort((a, b) => b.season.localeCompare(a.season) || isCup(a) - isCup(b));
}

/** The season that the reader chose, or the nearest to it among those on offer. */
export function chosenSeason(choices: Choices, offered: Season[]): Season {
  const competition = chosen(
    choices.competition,
    offered.map((item) => item.competition),
  );
  const seasons = offered.filter((item) => item.competition === competition).map((item) => item.season);
  return { competition, season: chosen(choices.season, seasons) };
}

export const defaultCompetition = 'england-premier-league';

export type Standing = RowOf<'standings'> & { team: string };

/** In the order of the table. A cup has no places, and goes by points. */
export function standingsOf({ competition, season }: Season): Standing[] {
  const difference = (row: Standing): number => row.goals_for - row.goals_against;
  return rowsOf('standings', competition, season)
    .map((row) => ({ ...row, team: teamName(row.team_id) }))
    .sort(
      (a, b) =>
        (a.table_position ?? 0) - (b.table_position ?? 0) ||
        b.points - a.points ||
        difference(b) - difference(a),
    );
}

const results = {
  W: { word: 'Won', points: 3 },
  D: { word: 'Drew', points: 1 },
  L: { word: 'Lost', points: 0 },
} as const;

export interface Side {
  match: RowOf<'matches'>;
  opponent: string;
  isHome: boolean;
  scored: number;
  conceded: number;
  result: keyof typeof results;
  points: number;
}

export function sidesOf(team: string, matches: RowOf<'matches'>[]): Side[] {
  return matches
    .filter((match) => match.home_team_id === team || match.away_team_id === team)
    .map((match) => {
      const isHome = match.home_team_id === team;
      const [scored, conceded] = isHome
        ? [match.home_score, match.away_score]
        : [match.away_score, match.home_score];
      const result = scored === conceded ? 'D' : scored > conceded ? 'W' : 'L';
      const opponent = isHome ? match.away_team_id : match.home_team_id;
      return { match, opponent, isHome, scored, conceded, result, points: results[result].points };
    });
}

export function resultChip({ result, scored, conceded, opponent }: Side): HTMLElement {
  const title = `${results[result].word} ${scored}–${conceded} against ${teamName(opponent)}`;
  return h('span', { class: `chip ${result}`, role: 'img', title }, result);
}

/** The last five results, the latest on the right. */
export function form(sides: Side[]): HTMLElement {
  return h('span', { class: 'form' }, ...sides.slice(-5).map(resultChip));
}

export function noMatches(): HTMLElement {
  return missing(
    'This lake has no played matches yet. Fetch some, or load files of your own.',
    'pitchlake run',
    'pitchlake ingest E0.csv',
  );
}
