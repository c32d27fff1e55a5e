import type { Source } from '../source.ts';
import { prices } from './datasets.ts';
import { parse, recognises } from './parse.ts';

export const boiGordo: Source = {
  name: 'boi-gordo',
  credit: 'Cattle prices: CEPEA/ESALQ',
  sampleConfig: `
# boi-gordo has no settings. Download CEPEA's cattle price indicator (CC BY-NC 4.0, so not for
# commercial use) and load it with: pitchlake ingest FILE`,
  datasets: [prices],
  recognises,
  parse,
};
