import { ExpectedError } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import type { SqlEngine } from '../../base/sql-engine.ts';
import { layerOf, layers, type Row } from '../../base/table.ts';
import type { Graph } from '../../models/graph.ts';
import type { Model } from '../../models/model.ts';
import { literal } from '../../models/sql-text.ts';
import { readModelState } from '../../pipeline/model-state.ts';
import { nullPct, type Profile } from '../../pipeline/profile.ts';
import { localLakeOf, readTables } from '../open.ts';
import { type CommonOptions, exitCodes, type OutputFormat } from '../options.ts';
import { print, printRows } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface TablesOptions extends CommonOptions {
  format: OutputFormat;
}

/** Athena limits the stages of one query, and each table takes one. */
const tablesPerQuery = 25;

async function listTables(engine: SqlEngine, graph: Graph): Promise<Row[]> {
  const existing = await engine.describeTables();
  const models = layers.flatMap((layer) =>
    graph.models
      .filter(({ name }) => layerOf(name) === layer && existing.has(name))
      .sort((a, b) => a.name.localeCompare(b.name)),
  );
  const counts = models.map(
    ({ name }) =>
      `select ${literal(name)} as name, count(*) as row_count from ${engine.dialect.tableName(name)}`,
  );
  const queries = Array.from({ length: Math.ceil(counts.length / tablesPerQuery) }, (_, index) =>
    counts.slice(index * tablesPerQuery, (index + 1) * tablesPerQuery).join('\nunion all\n'),
  );
  const results = await Promise.all(queries.map((sql) => engine.run(sql)));
  const rows = results.flatMap((result) => result.rows);
  return models.map(({ name, description }) => ({
    table: name,
    rows: rows.find((row) => row.name === name)?.row_count ?? 0,
    description: description.split(/(?<=\.)\s(?=[A-Z])/)[0] ?? '',
  }));
}

/** A table's columns can be described with no lake, and to a role that may not read the lake's state. */
async function readProfile(model: Model, options: TablesOptions, log: Log): Promise<Profile> {
  try {
    return (await readTables(options, log, (_, store) => readModelState(store, model.name))).profile ?? {};
  } catch (error) {
    if (!(error instanceof ExpectedError)) throw error;
    log.info(`Null shares are left out. ${error.message}`);
    return {};
  }
}

function rounded(pct: number | null): number | null {
  return pct && Math.round(pct * 100) / 100;
}

function describeTable(model: Model, profile: Profile, format: OutputFormat): void {
  if (format === 'table') print(`${model.name}\n${model.description}\nKey: ${model.key.join(', ')}\n`);
  printRows(
    model.columns.map(({ name, type, description }) => ({
      column: name,
      type,
      null_pct: rounded(nullPct(profile, model, name)),
      description,
    })),
    format,
  );
}

export function tables(name: string | undefined, options: TablesOptions): Promise<number> {
  return withTerminalLog(async (log) => {
    const lake = localLakeOf(options, log);
    if (name) {
      const model = lake.graph.get(name);
      describeTable(model, await readProfile(model, options, log), options.format);
    } else {
      printRows(await readTables(options, log, (engine) => listTables(engine, lake.graph)), options.format);
    }
    return exitCodes.done;
  });
}
