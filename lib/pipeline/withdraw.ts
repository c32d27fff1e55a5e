import { countOf } from '../base/text.ts';
import { type Arrival, readPending } from '../landing/arrivals.ts';
import { appendToJournal, type Load, readJournal, standingLoads } from '../landing/journal.ts';
import { bronzeName } from '../models/bronze.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';
import type { LakeFiles } from './lake.ts';
import { readModelState, writeModelState } from './model-state.ts';
import type { Run } from './run.ts';
import { StepReport } from './step-report.ts';

/** A run that failed or died leaves its files queued, and may have published some. They are withdrawn like any load. */
async function journalQueuedSince({ store }: LakeFiles, source: Source, instant: string): Promise<void> {
  for (const [key, arrivals] of await readPending(store, source.name)) {
    const at = arrivals.at(-1)?.fetchedAt ?? '';
    if (at < instant) continue;
    await requireReplay(store, source);
    await appendToJournal(store, source.name, { at, arrivals });
    await store.delete(key);
  }
}

/** Noted before the journal changes, so that whichever run loads next rebuilds bronze from it. */
async function requireReplay(store: LakeFiles['store'], source: Source): Promise<void> {
  for (const table of source.datasets.map(bronzeName)) {
    await writeModelState(store, table, { ...(await readModelState(store, table)), fingerprint: '' });
  }
}

function filesOnlyIn(loads: Load[], others: Load[]): Arrival[] {
  return loads.filter((load) => !others.includes(load)).flatMap((load) => load.arrivals);
}

async function takeBack(lake: LakeFiles, source: Source, instant: string, report: StepReport): Promise<void> {
  await journalQueuedSince(lake, source, instant);
  const journal = await readJournal(lake.store, source.name);
  const backTo = journal.findLastIndex(({ at }) => at < instant) + 1;
  const [standing, wanted] = [standingLoads(journal), standingLoads(journal.slice(0, backTo))];
  const moved = { withdrawn: filesOnlyIn(standing, wanted), reinstated: filesOnlyIn(wanted, standing) };
  if (moved.withdrawn.length + moved.reinstated.length === 0) return;

  await requireReplay(lake.store, source);
  await appendToJournal(lake.store, source.name, { at: new Date().toISOString(), backTo });
  for (const outcome of ['withdrawn', 'reinstated'] as const) {
    const origins = moved[outcome].map(({ origin }) => origin);
    if (origins.length === 0) continue;
    report.countFiles(outcome, origins.length);
    const examples = `${origins.slice(0, 3).join(', ')}${origins.length > 3 ? ', ...' : ''}`;
    lake.log.info(`${source.name}: ${countOf(origins.length, 'file')} ${outcome} (${examples})`);
  }
}

/** The first step of a restore. The rest is an ordinary run, which finds that bronze must be replayed. */
export async function withdrawLoads(lake: LakeFiles, run: Run): Promise<void> {
  const { restore } = run;
  if (!restore) return;
  const report = new StepReport(lake, run, 'restore');
  for (const source of sources.filter(({ name }) => restore.sources.includes(name))) {
    await takeBack(lake, source, restore.instant, report);
  }
  await report.save();
}
