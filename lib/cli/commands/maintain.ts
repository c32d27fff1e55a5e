import { countOf } from '../../base/text.ts';
import { maintainLocally } from '../../local/maintain.ts';
import { localLakeOf } from '../open.ts';
import { type CommonOptions, exitCodes } from '../options.ts';
import { print } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

export async function maintain(options: CommonOptions): Promise<number> {
  if (!options.aws) {
    const { before, after } = await withTerminalLog((log) => maintainLocally(localLakeOf(options, log)));
    print(
      `Expired old history and compacted the tables. The lake took ${megabytes(before)} and now takes ${megabytes(after)}.`,
    );
    return exitCodes.done;
  }
  const { maintainOnAws } = await import('../../aws/runner.ts');
  const { tables, expiredSnapshots, failures } = await withTerminalLog((log) =>
    maintainOnAws(options.env, log),
  );
  print(`Maintained ${countOf(tables, 'table')} and expired ${countOf(expiredSnapshots, 'snapshot')}.`);
  return failures.length === 0 ? exitCodes.done : exitCodes.failed;
}
