import { existsSync } from 'node:fs';
import { UsageError } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { suggest } from '../../base/text.ts';
import type { Config } from '../../config/schema.ts';
import { readRunSpans } from '../../history/moment.ts';
import { planRestore } from '../../history/restore.ts';
import { type LocalRequest, logFileOf, runLocally } from '../../local/runner.ts';
import type { RunSummary } from '../../ops/finish.ts';
import { isEnabled } from '../../pipeline/plan.ts';
import { sources } from '../../sources/index.ts';
import { localLakeOf, readLake, userName } from '../open.ts';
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

/** Without `sources`, every source that is on is fetched. Which those are depends on where the secrets are. */
type Request = Omit<LocalRequest, 'startedBy' | 'sources' | 'secrets'> & { sources?: string[] };

function enabledHere(config: Config): string[] {
  return sources
    .filter((source) =>
      isEnabled(source, config, Boolean(process.env[source.fetcher?.secret?.variable ?? ''])),
    )
    .map(({ name }) => name);
}

async function execute(options: BuildOptions, asked: Request, log: Log): Promise<RunSummary> {
  const lake = localLakeOf(options, log);
  const request = { ...asked, startedBy: userName(), select: options.select, today: options.date };
  if (!options.aws) {
    return runLocally(lake, {
      ...request,
      sources: asked.sources ?? enabledHere(lake.config),
      secrets: process.env,
    });
  }
  // A mistyped table is found here, and not by an execution whose failure would send an alert.
  lake.graph.upstreamOf(options.select ?? []);
  const { runOnAws } = await import('../../aws/runner.ts');
  return runOnAws(options.env, request, log);
}

async function build(options: BuildOptions, request: Request): Promise<number> {
  const summary = await withTerminalLog((log) => execute(options, request, log));
  printSummary(summary);
  if (summary.status === 'succeeded') return exitCodes.done;
  if (!options.aws) print(`The log is in ${logFileOf(options.lake ?? defaultLake, summary.runId)}`);
  return exitCodes.failed;
}

export async function run(options: RunOptions): Promise<number> {
  const { source: named, fullRefresh: isFullRefresh } = options;
  const names = sources.map(({ name }) => name);
  const unknown = named?.find((name) => !names.includes(name));
  if (unknown) throw new UsageError(`There is no source "${unknown}". ${suggest(unknown, names)}`);
  return build(options, { trigger: 'run', sources: isFullRefresh ? [] : named, isFullRefresh });
}

export async function ingest(paths: string[], options: BuildOptions): Promise<number> {
  if (!paths.some((path) => existsSync(path)))
    throw new UsageError(`There is no file or folder ${paths.join(' or ')}`);
  return build(options, { trigger: 'ingest', sources: [], paths });
}

interface RestoreOptions extends CommonOptions {
  to: string;
  table?: string[];
}

export async function restore(options: RestoreOptions): Promise<number> {
  const [planned, runs] = await readLake(
    options,
    async (lake) => [await planRestore(lake, options.to, options.table), await readRunSpans(lake)] as const,
  );
  const exitCode = await build(options, { trigger: 'restore', sources: [], restore: planned });
  print(`To undo this restore: pitchlake restore --to ${runs.at(-1)?.id}`);
  return exitCode;
}
