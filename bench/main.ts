// `npm run bench` times the loads and the forecasts. `npm run bench -- peers` compares with Spark and dbt.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchForecasts } from './forecasts.ts';
import { benchLoads } from './loads.ts';
import { archive } from './measure.ts';
import { benchPeers } from './peers.ts';
import { benchReport } from './report.ts';

const benchmarks = new Map([
  ['loads', benchLoads],
  ['forecasts', benchForecasts],
  ['peers', benchPeers],
  ['report', benchReport],
]);
const named = process.argv.slice(2);

if (!existsSync(archive)) {
  console.error(
    `The benchmark reads the season files of football-data.co.uk from ${archive}, which is not there.`,
  );
  process.exit(1);
}

console.log(
  `Whole processes on Node ${process.versions.node} and ${availableParallelism()} cores: time and peak memory\n`,
);
const folder = mkdtempSync(join(tmpdir(), 'pitchlake-bench-'));
try {
  for (const name of named.length > 0 ? named : ['loads', 'forecasts']) {
    const benchmark = benchmarks.get(name);
    if (!benchmark)
      throw new Error(`There is no benchmark "${name}". Choose from: ${[...benchmarks.keys()].join(', ')}.`);
    await benchmark(folder);
  }
} finally {
  rmSync(folder, { recursive: true });
}
