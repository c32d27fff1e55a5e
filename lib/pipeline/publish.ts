import { randomBytes } from 'node:crypto';
import { sum } from '../base/collections.ts';
import { messageOf } from '../base/errors.ts';
import type { Row } from '../base/table.ts';
import { droppedCondition } from '../models/audit-sql.ts';
import { countChangesSql, mergeSql } from '../models/merge-sql.ts';
import { type Slices, slicesOf } from '../models/slices.ts';
import { audit, type Sizes } from './audit.ts';
import type { Job } from './job.ts';
import { keepReplacedRows } from './kept-rows.ts';
import { readModelState, withChange, writeModelState } from './model-state.ts';
import { profileChange } from './profile.ts';

interface Changes {
  inserted: number;
  updated: number;
  deleted: number;
  slices: Slices;
}

async function findChanges({ build, meter }: Job, staging: string, sizes: Sizes): Promise<Changes> {
  if (sizes.publishedRows === 0) return { inserted: sizes.stagedRows, updated: 0, deleted: 0, slices: 'all' };
  const { sliceBy } = build.model;
  const groups = await meter.run(countChangesSql(build, staging));
  const count = (action: string): number =>
    sum(groups.filter((group) => group.merge_action === action).map((group) => Number(group.row_count)));
  const formerSlice = (group: Row): Row =>
    Object.fromEntries(sliceBy.map((column) => [column, group[`old_${column}`] ?? null]));
  const touched = [
    ...groups.filter((group) => group.merge_action !== 'delete'),
    ...groups.filter((group) => group.merge_action !== 'insert').map(formerSlice),
  ];
  return {
    inserted: count('insert'),
    updated: count('update'),
    deleted: count('delete'),
    slices: slicesOf(touched, sliceBy),
  };
}

async function publishStaged(job: Job, staging: string): Promise<void> {
  const { lake, build, meter, report } = job;
  const { model, dialect } = build;
  const sizes = await audit(build, staging, meter, report);
  const { inserted, updated, deleted, slices } = await findChanges(job, staging, sizes);
  const hasChanges = inserted + updated + deleted > 0;

  let state = await readModelState(lake.store, model.name);
  if (hasChanges || !state.profile) {
    const [change] = await Promise.all([
      profileChange(build, meter, staging, sizes.publishedRows === 0 ? {} : state.profile),
      hasChanges && keepReplacedRows(job, staging, sizes.publishedRows === 0),
    ]);
    report.observe({ table: model.name, change });
    state = { ...state, profile: change.after };
  }
  if (hasChanges) {
    // Noted before it is made: if the run dies in between, dependants do needless work but miss no change.
    state = withChange(state, slices);
    await writeModelState(lake.store, model.name, { ...state, fingerprint: '', profile: undefined });
    const fill =
      sizes.publishedRows === 0 ? dialect.fill?.(model, staging, droppedCondition(model)) : undefined;
    for (const statement of fill ?? [mergeSql(build, staging)]) await meter.run(statement);
  }
  const rowCount = sizes.publishedRows + inserted - deleted;
  await writeModelState(lake.store, model.name, { ...state, ...job.basis, isCurrent: true, rowCount });
  report.addModel({
    table_name: model.name,
    status: hasChanges ? 'published' : 'unchanged',
    rows_inserted: inserted,
    rows_updated: updated,
    rows_deleted: deleted,
    row_count: rowCount,
    ...meter.reading(),
  });
}

/** Stages the rows of a SELECT, audits them, and changes the published table only where it differs. */
export async function publish(job: Job, select: string): Promise<void> {
  const { model, dialect } = job.build;
  const staging = dialect.stagingName(model, randomBytes(6).toString('hex'));
  try {
    await job.meter.run(dialect.createStaging(staging, select));
    await publishStaged(job, staging);
  } finally {
    // A staging table that stays behind harms no reader, and must not hide how the build went.
    await job.meter
      .run(dialect.dropStaging(staging))
      .catch((error) => job.lake.log.warn(`${staging}: ${messageOf(error)}`));
  }
}
