import type { Source } from '../source.ts';
import { ipca } from './datasets.ts';
import { fetchValues, review } from './fetch.ts';
import { parse, recognises } from './parse.ts';
import { plan, type Settings, type Span, settings } from './plan.ts';

export const bcb: Source<Settings, Span> = {
  name: 'bcb',
  credit: 'Inflation: IBGE, through the Banco Central do Brasil',
  sampleConfig: `
# Brazil's monthly inflation (IPCA), from the open data API of the Banco Central do Brasil.
bcb:
  from: 1997-07  # the first month wanted`,
  datasets: [ipca],
  recognises,
  parse,
  fetcher: {
    baseUrl: 'https://api.bcb.gov.br',
    settings,
    isOnByDefault: true,
    concurrency: 1,
    requestsPerMinute: 120,
    plan,
    open: ({ http }) => ({ fetch: (task) => fetchValues(http, task) }),
    review,
  },
};
