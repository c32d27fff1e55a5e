import { existsSync, globSync } from 'node:fs';
import { writeFiles } from '../support/lake.ts';
import { realData } from '../support/real-data.ts';
import { resultsFile, roundRobin, withTeamRenamed } from '../support/results-file.ts';

/** Real files that have tripped parsers, in competitions and seasons that the demo leaves free. */
const patterns = [
  // Rows of commas, Windows-1252, ragged rows, other headers, and odds of 0 and below 1.
  'football-data-uk/site/mmz4281/{9394/D1,0001/D1,0405/E0,0405/G1,1920/D1,2122/E0}.csv',
  // An awarded match, xG, and a league with play-offs and trailing spaces.
  'football-data-uk/site/mmz4281/{2425/D1,2627/E1}.csv',
  'football-data-uk/site/new/DNK.csv',
  // A second source for one of those seasons, and a cup.
  'flashscore/records/raw/results/{alemanha_Bundesliga,europa_Liga_dos_Campeoes}_season_2024_2025.json',
  'flashscore/records/statistics/2025-10-21_incremental_games_statistics.json',
  'football-data-org/v4/competitions/CL/standings.2025.json',
  'boi-gordo/CEPEA-*.xlsx',
];

/** None where the real files are not beside the checkout. */
function realFiles() {
  if (existsSync(realData())) return globSync(patterns.map((pattern) => realData(pattern))).sort();
  process.stderr.write(
    'The engines are compared on invented data only, because ../shared/data is not there.\n',
  );
  return [];
}

/** A club whose spelling slips between seasons, which leaves a doubtful name, and a whole season of xG. */
function inventedFiles() {
  const withXg = roundRobin({ div: 'SC0' }).map((row, index) => ({ ...row, HxG: 1 + index / 50, AxG: 0.85 }));
  return writeFiles({
    'before.csv': resultsFile(roundRobin({ div: 'SC0', start: '2022-08-13' })),
    'after.csv': resultsFile(withTeamRenamed(withXg, 'Damson', 'Damsson')),
  });
}

/** What the comparison loads besides the demo, so that no table is left empty. */
export function awkwardFiles() {
  return [...inventedFiles(), ...realFiles()];
}
