import { layerOf, layers, type Row } from '../../base/table.ts';
import type { SqlEngine } from '../../engines/engine.ts';
import type { Graph } from '../../models/graph.ts';
import type { Model } from '../../models/model.ts';
import { literal } from '../../models/sql-text.ts';
import { localLakeOf, readTables } from '../open.ts';
import { type CommonOptions, exitCodes, type OutputFormat } from '../options.ts';
import { print, printRows } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface TablesOptions extends CommonOptions {
  format: OutputFormat;
}

async function listTables(engine: SqlEngine, graph: Graph): Promise<Row[]> {
  const existing = await engine.describeTables();
  const models = layers.flatMap((layer) =>
    graph.models
      .filter(({ name }) => layerOf(name) === layer && existing.has(name))
      .sort((a, b) => a.name.localeCompare(b.name)),
  );
  if (models.length === 0) return [];
  const counts = models.map(
    ({ name }) =>
      `select ${literal(name)} as name, count(*) as row_count from ${engine.dialect.tableName(name)}`,
  );
  const { rows } = await engine.run(counts.join('\nunion all\n'));
  return models.map(({ name, description }) => ({
    table: name,
    rows: rows.find((row) => row.name === name)?.row_count ?? 0,
    description: description.split(/(?<=\.)\s(?=[A-Z])/)[0] ?? '',
  }));
}

function describeTable(model: Model, format: OutputFormat): void {
  if (format === 'table') print(`${model.name}\n${model.description}\nKey: ${model.key.join(', ')}\n`);
  printRows(
    model.columns.map(({ name, type, description }) => ({ column: name, type, description })),
    format,
  );
}

export function tables(name: string | undefined, options: TablesOptions): Promise<number> {
  return withTerminalLog(async (log) => {
    const lake = localLakeOf(options, log);
    if (name) describeTable(lake.graph.get(name), options.format);
    else
      printRows(await readTables(options, log, (engine) => listTables(engine, lake.graph)), options.format);
    return exitCodes.done;
  });
}
