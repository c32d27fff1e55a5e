import { existsSync } from 'node:fs';
import { UsageError } from '../../base/errors.ts';
import { suggest } from '../../base/text.ts';
import type { Config } from '../../config/schema.ts';
import { type LocalRequest, logFileOf, runLocally } from '../../local/runner.ts';
import { isEnabled } from '../../pipeline/plan.ts';
import { sources } from '../../sources/index.ts';
import { localLakeOf, userName } from '../open.ts';
import { type CommonOptions, defaultLake, exitCodes } from '../options.ts';
import { print } from '../output.ts';
import { printSummary } from '../summary.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface BuildOptions extends CommonOptions {
  select?: string[];
  date?: string;
}

interface RunOptions extends BuildOptions {
  source?: string[];
  fullRefresh?: boolean;
}

function sourcesToFetch(config: Config, { source: named, fullRefresh }: RunOptions): string[] {
  const names = sources.map(({ name }) => name);
  const unknown = named?.find((name) => !names.includes(name));
  if (unknown) throw new UsageError(`There is no source "${unknown}". ${suggest(unknown, names)}`);
  if (fullRefresh) return [];
  const enabled = sources.filter((source) =>
    isEnabled(source, config, Boolean(process.env[source.fetcher?.secret?.variable ?? ''])),
  );
  return named ?? enabled.map(({ name }) => name);
}

async function build(
  options: BuildOptions,
  requestOf: (config: Config) => Omit<LocalRequest, 'startedBy'>,
): Promise<number> {
  const summary = await withTerminalLog(async (log) => {
    const lake = localLakeOf(options, log);
    const common = {
      startedBy: userName(),
      select: options.select,
      today: options.date,
      secrets: process.env,
    };
    return runLocally(lake, { ...common, ...requestOf(lake.config) });
  });
  printSummary(summary);
  if (summary.status === 'succeeded') return exitCodes.done;
  print(`The log is in ${logFileOf(options.lake ?? defaultLake, summary.runId)}`);
  return exitCodes.failed;
}

export function run(options: RunOptions): Promise<number> {
  return build(options, (config) => ({
    trigger: 'run',
    sources: sourcesToFetch(config, options),
    isFullRefresh: options.fullRefresh,
  }));
}

export async function ingest(paths: string[], options: BuildOptions): Promise<number> {
  if (!paths.some((path) => existsSync(path)))
    throw new UsageError(`There is no file or folder ${paths.join(' or ')}`);
  return build(options, () => ({ trigger: 'ingest', sources: [], paths }));
}
