import { mkdir, readdir, rename, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { sum } from '../base/collections.ts';
import { databaseFile } from '../engines/duckdb.ts';
import { catalogName, fileLayout } from '../engines/duckdb-file.ts';
import { advanceHorizon } from '../history/horizon.ts';
import { oldestDetailedRun, trimLog } from '../history/trim-logs.ts';
import { deleteAll } from '../landing/file-store.ts';
import { temporaryFolder } from '../landing/folder-store.ts';
import { literal } from '../models/sql-text.ts';
import { expireKeptRows } from '../pipeline/kept-rows.ts';
import type { Lake } from '../pipeline/lake.ts';
import { type LocalLake, requireLocalLake, writeLocalLake } from './lake.ts';

async function sizeOfFolder(folder: string): Promise<number> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return sum(await Promise.all(files.map(async (file) => (await stat(file)).size)));
}

/** The cheap part of upkeep. Every local run ends with it, since a laptop has no weekly schedule. */
export async function expireFiles(lake: Lake): Promise<void> {
  await expireKeptRows(lake.store, await advanceHorizon(lake));
  const oldest = oldestDetailedRun(lake);
  const logs = await lake.store.list('logs/');
  await deleteAll(
    lake.store,
    logs.filter((key) => basename(key) < oldest),
  );
}

/** DuckDB reuses freed blocks but seldom returns them, so the tables are copied into a new file. */
async function compact({ engine }: Lake, folder: string): Promise<void> {
  const copy = join(folder, temporaryFolder, `${process.pid}-${Date.now()}.duckdb`);
  await mkdir(join(folder, temporaryFolder), { recursive: true });
  await engine.run(
    `attach ${literal(copy)} as compacted (${fileLayout});
    copy from database ${catalogName} to compacted;
    detach compacted;
    checkpoint`,
  );
  await engine.close();
  await rename(copy, join(folder, databaseFile));
}

/** Opening the lake to write also clears the staging tables and batches of dead runs. Gives its size in bytes. */
export async function maintainLocally(local: LocalLake): Promise<{ before: number; after: number }> {
  await requireLocalLake(local.folder);
  return writeLocalLake(local, 'pitchlake maintain', async (lake) => {
    const before = await sizeOfFolder(local.folder);
    await expireFiles(lake);
    const existing = await lake.engine.describeTables();
    for (const model of lake.graph.models.filter(({ name }) => existing.has(name)))
      await trimLog(lake, model);
    lake.log.progress(`Compacting ${databaseFile}`);
    await compact(lake, local.folder);
    return { before, after: await sizeOfFolder(local.folder) };
  });
}
