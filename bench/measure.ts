import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const bin = join(import.meta.dirname, '../bin/pitchlake.js');

export const shared: string = join(import.meta.dirname, '../../shared');
export const study: string = join(shared, 'data/football-data-uk/study-2023-24');
export const archive: string = join(shared, 'data/football-data-uk/site/mmz4281');

export interface Measurement {
  seconds: number;
  megabytes: number;
  output: string;
}

/** Loaded before the command line, to tell its peak memory on a pipe of its own. */
const memoryProbe = `data:text/javascript,import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Times a whole process, from its start to its exit. */
export function measure(command: string, args: string[]): Measurement {
  const start = performance.now();
  const { status, output } = spawnSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${basename(command)} failed:\n${output?.[2]}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(output[3]) / 1024,
    output: output[1] ?? '',
  };
}

export function pitchlake(...args: string[]): Measurement {
  return measure(process.execPath, ['--import', memoryProbe, bin, ...args]);
}

export function ingest(lake: string, paths: string[], tables: string[] = []): Measurement {
  const selection = tables.flatMap((table) => ['--select', table]);
  return pitchlake('ingest', ...paths, '--lake', lake, ...selection);
}

export function csvFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.csv'))
    .sort()
    .map((name) => join(folder, name));
}

/** Copies a season's file into the folder as it stood ten matches earlier. */
export function withoutLastMatchday(file: string, folder: string): string {
  const copy = join(folder, basename(file));
  const lines = readFileSync(file, 'latin1').trimEnd().split('\n');
  writeFileSync(copy, `${lines.slice(0, -10).join('\n')}\n`, 'latin1');
  return copy;
}

export function show(title: string, { seconds, megabytes }: Measurement, note: string): void {
  console.log(
    `${title.padEnd(52)} ${seconds.toFixed(1).padStart(5)} s ${megabytes.toFixed(0).padStart(5)} MB   ${note}`,
  );
}
