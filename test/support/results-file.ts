import { addDays } from '../../lib/base/dates.ts';

export const clubs = ['Alder', 'Birch', 'Cedar', 'Damson', 'Elm', 'Fir', 'Gorse', 'Hazel'];

/** An invented double round robin, one match every other day, as objects that a test can change before writing. */
export function roundRobin({ teams = clubs, div = 'E0', start = '2023-08-12' } = {}) {
  const pairings = teams.flatMap((home) => teams.filter((away) => away !== home).map((away) => [home, away]));
  return pairings.map(([home, away], index) => ({
    Div: div,
    Date: addDays(start, index * 2),
    HomeTeam: home,
    AwayTeam: away,
    FTHG: (index * 7) % 4,
    FTAG: (index * 5) % 3,
    B365H: 2 + (index % 5) / 4,
    B365D: 3.4,
    B365A: 2.6,
  }));
}

/** The rows in the layout of football-data.co.uk, with its day-first dates. */
export function resultsFile(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cell = (row, column) =>
    column === 'Date' ? row.Date.split('-').reverse().join('/') : (row[column] ?? '');
  return [columns, ...rows.map((row) => columns.map((column) => cell(row, column)))]
    .map((cells) => `${cells.join(',')}\r\n`)
    .join('');
}

/** A copy of the rows in which one has other values. */
export function withChange(rows, index, change) {
  return rows.with(index, { ...rows.at(index), ...change });
}

export function withTeamRenamed(rows, from, to) {
  const rename = (team) => (team === from ? to : team);
  return rows.map((row) => ({ ...row, HomeTeam: rename(row.HomeTeam), AwayTeam: rename(row.AwayTeam) }));
}
