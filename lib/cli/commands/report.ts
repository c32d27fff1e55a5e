import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { ExpectedError, messageOf } from '../../base/errors.ts';
import { type LocalLake, readLocalLake } from '../../local/lake.ts';
import { renderReport, reportKey } from '../../report/html.ts';
import { localLakeOf } from '../open.ts';
import { type CommonOptions, exitCodes } from '../options.ts';
import { print } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface ReportOptions extends CommonOptions {
  out?: string;
}

/** Gives the file's absolute path. */
async function save(file: string, html: string | Buffer): Promise<string> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, html);
  } catch (error) {
    throw new ExpectedError(`Cannot write the report to ${file}: ${messageOf(error)}`);
  }
  return resolve(file);
}

export async function writeLocalReport(
  lake: Omit<LocalLake, 'config'>,
  file = join(lake.folder, reportKey),
): Promise<string> {
  lake.log.progress('Writing the report');
  return save(
    file,
    await readLocalLake(lake, 'query', (engine) => renderReport({ engine, graph: lake.graph })),
  );
}

async function fetchReport({ env, out = 'pitchlake-report.html' }: ReportOptions): Promise<string> {
  const { withDeployment } = await import('../../aws/deployment.ts');
  const html = await withDeployment(env, ({ store }) => store.get(reportKey));
  if (!html)
    throw new ExpectedError('The stack has no report yet. `pitchlake run --aws` ends by making one.');
  return save(out, html);
}

export async function report(options: ReportOptions): Promise<number> {
  const file = options.aws
    ? await fetchReport(options)
    : await withTerminalLog((log) => writeLocalReport(localLakeOf(options, log), options.out));
  print(file);
  return exitCodes.done;
}
