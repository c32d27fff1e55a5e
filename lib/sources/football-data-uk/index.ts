import type { Source } from '../source.ts';
import { fixtures, results } from './datasets.ts';
import { fetchFile, review } from './fetch.ts';
import { parse, recognises } from './parse.ts';
import { plan, type Settings, settings } from './plan.ts';

export const footballDataUk: Source<Settings> = {
  name: 'football-data-uk',
  credit: 'Results and odds: football-data.co.uk',
  sampleConfig: `
# Results, match statistics and odds from football-data.co.uk. The site offers them free to private
# individuals for predicting league matches, and rules out commercial and data-training products.
football-data-uk:
  competitions: [england-premier-league, spain-la-liga, italy-serie-a, germany-bundesliga, france-ligue-1]
  # seasons: [2023/2024, 2024/2025]  # without this, the last five`,
  datasets: [results, fixtures],
  recognises,
  parse,
  fetcher: {
    baseUrl: 'https://football-data.co.uk',
    settings,
    isOnByDefault: true,
    concurrency: 3,
    requestsPerMinute: 600,
    plan,
    open: ({ http }) => ({ fetch: (task, validators) => fetchFile(http, task, validators) }),
    review,
  },
};
