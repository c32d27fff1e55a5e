import { listHistory } from '../../history/list.ts';
import { readLake } from '../open.ts';
import { type CommonOptions, exitCodes, type OutputFormat } from '../options.ts';
import { printRows } from '../output.ts';

interface HistoryOptions extends CommonOptions {
  format: OutputFormat;
  limit: number;
}

export async function history(table: string | undefined, options: HistoryOptions): Promise<number> {
  const { rows, columns } = await readLake(options, (lake) =>
    listHistory(lake, table && lake.graph.get(table).name, options.limit),
  );
  printRows(rows, options.format, columns);
  return exitCodes.done;
}
