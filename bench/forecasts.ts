// Times the features and forecasts of the five big leagues, as whole processes on a lake whose other tables are built.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const bin = join(import.meta.dirname, '../bin/pitchlake.js');
const archive = join(import.meta.dirname, '../../shared/data/football-data-uk/site/mmz4281');
const leagues = ['E0', 'SP1', 'I1', 'D1', 'F1'];
const latestSeason = '2526';
const matchesPerMatchday = 10;

function ingest(lake: string, paths: string[], tables: string[]): void {
  const selection = tables.flatMap((table) => ['--select', table]);
  execFileSync(process.execPath, [bin, 'ingest', ...paths, '--lake', lake, ...selection], { stdio: 'pipe' });
}

function timeForecasts(title: string, targetSeconds: number, lake: string, paths: string[]): void {
  ingest(lake, paths, ['gold.forecast_inputs']);
  const start = performance.now();
  ingest(lake, paths.slice(-1), ['gold.forecast_scores', 'gold.ml_features_matches']);
  const seconds = (performance.now() - start) / 1000;
  console.log(`${title}: ${seconds.toFixed(1)} s (target ${targetSeconds} s)`);
}

function filesOf(season: string): string[] {
  return leagues.map((league) => join(archive, season, `${league}.csv`));
}

function withoutLastMatchday(file: string, folder: string): string {
  const copy = join(folder, basename(file));
  const lines = readFileSync(file, 'latin1').trimEnd().split('\n');
  writeFileSync(copy, `${lines.slice(0, -matchesPerMatchday).join('\n')}\n`, 'latin1');
  return copy;
}

if (existsSync(archive)) {
  const folder = mkdtempSync(join(tmpdir(), 'pitchlake-bench-'));
  try {
    const lake = join(folder, 'lake');
    const earlier = readdirSync(archive)
      .filter((season) => season !== latestSeason)
      .flatMap(filesOf)
      .filter(existsSync);
    const latest = filesOf(latestSeason);
    const dayBefore = latest.map((file) => withoutLastMatchday(file, folder));
    timeForecasts('Forecasts of five leagues, 33 seasons, from nothing', 30, lake, [
      ...earlier,
      ...dayBefore,
    ]);
    timeForecasts('Forecasts after one more matchday in each', 3, lake, latest);
  } finally {
    rmSync(folder, { recursive: true });
  }
} else {
  console.log(`The forecasts were not timed, because ${archive} is not there.`);
}
