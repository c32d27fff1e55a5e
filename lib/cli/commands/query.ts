import { readFile } from 'node:fs/promises';
import { messageOf, UsageError } from '../../base/errors.ts';
import type { QueryResult } from '../../base/sql-engine.ts';
import { loadConfig } from '../../config/load.ts';
import { asOf } from '../../history/as-of.ts';
import { instantOfMoment } from '../../history/moment.ts';
import { decode } from '../../input/decode.ts';
import { bindNamedQuery, readNamedQueries } from '../../models/named-queries.ts';
import { bind, mapTables } from '../../models/sql-text.ts';
import { readLake, readTables } from '../open.ts';
import { type CommonOptions, exitCodes, type OutputFormat } from '../options.ts';
import { printRows } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface QueryOptions extends CommonOptions {
  file?: string;
  name?: string;
  param?: string[];
  list?: boolean;
  asOf?: string;
  format: OutputFormat;
}

function parameterOf(pair: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (key === undefined || value === undefined)
    throw new UsageError(`Write --param as key=value, not "${pair}".`);
  return [key, value.normalize('NFC')];
}

async function readSqlFile(file: string): Promise<string> {
  try {
    return decode(await readFile(file));
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}

async function sqlOf(text: string | undefined, { file, name, param = [] }: QueryOptions): Promise<string> {
  if ([text, file, name].filter(Boolean).length !== 1) {
    throw new UsageError('Give one of: the SQL, --file or --name. `pitchlake query --list` shows the names.');
  }
  const values = Object.fromEntries(param.map(parameterOf));
  if (name) return bindNamedQuery(name, values);
  const sql = text ?? (await readSqlFile(file ?? ''));
  return param.length > 0 ? bind(sql, values) : sql;
}

function listQueries(format: OutputFormat): void {
  const rows = readNamedQueries().map(({ name, description, parameters, required }) => ({
    name,
    parameters: parameters
      .map((parameter) => (required.includes(parameter) ? parameter : `[${parameter}]`))
      .join(' '),
    description,
  }));
  printRows(rows, format);
}

function answer(sql: string, options: QueryOptions): Promise<QueryResult> {
  const moment = options.asOf;
  if (moment !== undefined) {
    return readLake(options, async (lake) =>
      lake.engine.run(await asOf(lake, sql, await instantOfMoment(lake, moment))),
    );
  }
  // It needs no setting, but a mistake in the file should not wait for the next run to be found.
  loadConfig(options.config, options.env);
  return withTerminalLog((log) =>
    readTables(options, log, (engine) => engine.run(mapTables(sql, engine.dialect.tableName))),
  );
}

export async function query(text: string | undefined, options: QueryOptions): Promise<number> {
  if (options.list) {
    listQueries(options.format);
    return exitCodes.done;
  }
  const sql = await sqlOf(text, options);
  const { rows, columns } = await answer(sql, options);
  printRows(rows, options.format, columns);
  return exitCodes.done;
}
