// The past of a table on an engine without snapshots: before each MERGE, the rows that it will change are kept.
import { compactInstant } from '../base/dates.ts';
import { type KeptRowsDialect, keptRowsFolder } from '../base/sql-engine.ts';
import { deleteAll, type FileStore } from '../landing/file-store.ts';
import { replacedRowsSql } from '../models/merge-sql.ts';
import type { Model } from '../models/model.ts';
import { indent } from '../models/sql-text.ts';
import type { Job } from './job.ts';

/** Stands for all the rows of a load into an empty table, which would be many to list. */
const emptyEnding = '.was-empty';

/** Keys are `history/<time>-<table>.<ending>`, and so sort by time. */
function isSince(key: string, instant: string): boolean {
  return key >= `${keptRowsFolder}/${compactInstant(instant)}`;
}

/** Call it just before the table changes. If the change then fails, what was kept is still true. */
export async function keepReplacedRows(job: Job, staging: string, wasEmpty: boolean): Promise<void> {
  const { lake, build, meter } = job;
  const { keptRows } = build.dialect;
  if (!keptRows) return;
  const name = `${keptRowsFolder}/${compactInstant(new Date().toISOString())}-${build.model.name}`;
  if (wasEmpty) await lake.store.put(name + emptyEnding, '');
  else await meter.run(keptRows.write(`${name}.parquet`, replacedRowsSql(build, staging)));
}

/** A relation with the table's rows at that instant: today's, with each later change undone. */
export async function fromKeptRows(
  store: FileStore,
  dialect: KeptRowsDialect,
  model: Model,
  instant: string,
): Promise<string> {
  const endings = ['.parquet', emptyEnding].map((ending) => `Z-${model.name}${ending}`);
  const later = (await store.list(`${keptRowsFolder}/`)).filter(
    (key) => isSince(key, instant) && endings.some((ending) => key.endsWith(ending)),
  );
  const emptyAt = later.findIndex((key) => key.endsWith(emptyEnding));
  const changes = emptyAt < 0 ? later : later.slice(0, emptyAt);
  const base = `(select * from ${model.name} where ${emptyAt < 0})`;
  if (changes.length === 0) return base;

  const key = model.key.join(', ');
  const columns = model.columns.map(({ name }) => name).join(', ');
  const versions = [
    ...changes.map((file, index) => `select *, ${index} as age from ${dialect.read(file)}`),
    `select *, ${changes.length} as age, false as was_absent from ${base}`,
  ];
  // By name, since the table may have gained columns.
  return `(
  select ${columns}
  from (\n${indent(versions.join('\nunion all by name\n'))}\n)
  qualify age = min(age) over (partition by ${key}) and not was_absent
)`;
}

export async function expireKeptRows(store: FileStore, horizon: string): Promise<void> {
  const keys = await store.list(`${keptRowsFolder}/`);
  await deleteAll(
    store,
    keys.filter((key) => !isSince(key, horizon)),
  );
}
