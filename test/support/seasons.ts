// Invented seasons as football-data.co.uk would have them, to be spoilt by a test.
import Papa from 'papaparse';
import { vi } from 'vitest';
import { footballDataUkDemo } from '../../lib/demo/football-data-uk.ts';

/** The 90 matches of a league's 2024/2025 as a file. `edit` may change each row, or drop it by giving false. */
export function seasonFile(division = 'E0', edit = (row, _index) => row) {
  const { body } = footballDataUkDemo.site('2025-07-01')(
    new URL(`http://site/mmz4281/2425/${division}.csv`),
    {},
  );
  const { data } = Papa.parse(body, { header: true, skipEmptyLines: true });
  return Papa.unparse(data.map(edit).filter(Boolean));
}

/** The same with nine home goals in its first match. */
export const wrongSeason = () =>
  seasonFile('E0', (row, index) => (index === 0 ? { ...row, FTHG: 9, FTR: 'H' } : row));

export const firstScoreSql = `
  select home_score from gold.fact_matches
  where competition_id = 'england-premier-league'
  order by match_datetime, home_team_id
  limit 1`;

/** Sets the clock, which runs on from there. `vi.useRealTimers` puts it back. */
export function setClock(time) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(time), shouldAdvanceTime: true, advanceTimeDelta: 1 });
}
