import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Column, layerOf, type Row } from '../../base/table.ts';
import { readLocalLake } from '../../local/lake.ts';
import type { Model } from '../../models/model.ts';
import { literal } from '../../models/sql-text.ts';
import { localLakeOf } from '../open.ts';
import { type CommonOptions, exitCodes } from '../options.ts';
import { formulaStart, printRows } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface ExportOptions extends CommonOptions {
  format: 'parquet' | 'csv';
}

function safeInSpreadsheets({ name, type }: Column): string {
  if (type !== 'string') return name;
  return `case when regexp_like(${name}, '${formulaStart}') then '''' || ${name} else ${name} end as ${name}`;
}

function copySql(model: Model, file: string, format: ExportOptions['format']): string {
  const columns = model.columns.map((column) =>
    format === 'csv' ? safeInSpreadsheets(column) : column.name,
  );
  const select = `select ${columns.join(', ')} from ${model.name} order by ${model.key.join(', ')}`;
  return `copy (${select}) to ${literal(file)} (format ${format})`;
}

export async function exportTables(folder: string, options: ExportOptions): Promise<number> {
  const files = await withTerminalLog(async (log) => {
    const lake = localLakeOf(options, log);
    return readLocalLake(lake, 'export', async (engine) => {
      await mkdir(folder, { recursive: true });
      const existing = await engine.describeTables();
      const written: Row[] = [];
      for (const model of lake.graph.models.filter(
        ({ name }) => layerOf(name) === 'gold' && existing.has(name),
      )) {
        const file = join(folder, `${model.name.split('.')[1]}.${options.format}`);
        log.progress(`Writing ${file}`);
        const { rows } = await engine.run(copySql(model, file, options.format));
        written.push({ file, rows: rows[0]?.Count ?? 0 });
      }
      return written;
    });
  });
  printRows(files);
  return exitCodes.done;
}
