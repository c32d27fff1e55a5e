// Fits the forecast models' parameters to a lake's matches: npm run tune -- LAKE_FOLDER
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../lib/base/collections.ts';
import type { Log } from '../../lib/base/log.ts';
import type { Row } from '../../lib/base/table.ts';
import { DuckDbEngine } from '../../lib/engines/duckdb.ts';
import { readMatches, readSeasons } from '../../lib/forecast/inputs.ts';
import { searches, tune } from './tune.ts';

const parametersFile = join(import.meta.dirname, '../../lib/forecast/parameters.json');
const log: Log = {
  progress: console.error,
  debug: () => {},
  info: console.error,
  warn: console.error,
  error: console.error,
};

const engine = new DuckDbEngine(process.argv[2] ?? 'lake', 'query', log);
const query = async (sql: string): Promise<Row[]> => (await engine.run(sql)).rows;
const names = unique((await readSeasons(query)).map(({ country }) => country));
const countries = await Promise.all(names.map((country) => readMatches(query, country, 0)));
await engine.close();

const parameters = {};
for (const [model, search] of Object.entries(searches)) {
  log.progress(`Tuning ${model}`);
  Object.assign(parameters, tune(search, countries));
}
const toThreeDigits = (_: string, value: unknown): unknown =>
  typeof value === 'number' ? Number(value.toPrecision(3)) : value;
writeFileSync(parametersFile, `${JSON.stringify(parameters, toThreeDigits, 2)}\n`);
log.info(`Wrote ${parametersFile}`);
