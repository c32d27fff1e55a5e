import { groupBy } from '../base/collections.ts';
import { messageOf } from '../base/errors.ts';
import { fingerprint } from '../base/text.ts';
import { type Arrival, contentOf, readPending } from '../landing/arrivals.ts';
import { deleteAll } from '../landing/file-store.ts';
import { appendToJournal, readJournal, standingLoads } from '../landing/journal.ts';
import type { Dataset } from '../sources/dataset.ts';
import type { Source } from '../sources/source.ts';
import { BronzeChanges, needsReplay } from './bronze-changes.ts';
import type { Lake } from './lake.ts';
import { LastCopies } from './last-copies.ts';
import { noteOutcome, reportFile, reportLoadChecks } from './load-report.ts';
import { type ParsedFile, parseFile } from './parse-file.ts';
import { parseFiles } from './parse-files.ts';
import type { Run } from './run.ts';
import { StepReport } from './step-report.ts';

type Changes = Map<Dataset, BronzeChanges>;

/** Parses the files in order, leaving out each that is already the last copy of everything in it. */
async function parseNew(
  lake: Lake,
  source: Source,
  arrivals: Arrival[],
  lastCopies: LastCopies,
): Promise<ParsedFile[]> {
  const contents = fingerprint(arrivals.map(contentOf));
  if (contents === lastCopies.lastLoad) return [];
  const isNew = (arrival: Arrival): boolean => !lastCopies.has(contentOf(arrival));
  // A run that was killed leaves its files queued, so the same one may be here many times.
  const expected = [...groupBy(arrivals.filter(isNew), contentOf).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  const parsed = await parseFiles(lake, source, expected);
  const parsedAhead = new Map(expected.map((arrival, index) => [arrival, parsed[index]]));
  const files: ParsedFile[] = [];
  for (const arrival of arrivals) {
    // An earlier file of this load can make a known one new again, or a new one known.
    if (!isNew(arrival)) continue;
    const file =
      parsedAhead.get(arrival) ?? (await parseFile(source, arrival, await lake.store.get(arrival.rawFile)));
    lastCopies.add(
      contentOf(arrival),
      file.copies.map(({ dataset, scope }) => dataset.name + scope),
    );
    files.push(file);
  }
  // A file that gave nothing must say so each time.
  if (files.length > 0)
    lastCopies.lastLoad = files.every((file) => file.copies.length > 0) ? contents : undefined;
  return files;
}

async function fold(files: ParsedFile[], changes: Changes): Promise<void> {
  for (const [dataset, bronze] of changes) {
    await bronze.prepareFor(files.flatMap((file) => file.copies).filter((copy) => copy.dataset === dataset));
    for (const file of files) {
      for (const copy of file.copies.filter((candidate) => candidate.dataset === dataset)) {
        noteOutcome(file, copy, bronze.apply(copy));
      }
    }
    bronze.settle();
  }
}

async function replay(
  lake: Lake,
  source: Source,
  lastCopies: LastCopies,
  changes: Changes,
  report: StepReport,
): Promise<void> {
  for (const { arrivals } of standingLoads(await readJournal(lake.store, source.name))) {
    const files = await parseNew(lake, source, arrivals, lastCopies);
    await fold(files, changes);
    for (const { arrival, refusal } of files) {
      if (refusal) report.warn(`${arrival.origin} was left out of the rebuild: ${refusal}`);
    }
  }
}

async function load(lake: Lake, run: Run, source: Source, report: StepReport): Promise<void> {
  const { store } = lake;
  const pending = await readPending(store, source.name);
  const stale = await Promise.all(source.datasets.map((dataset) => needsReplay(lake, dataset)));
  const isReplay = run.isFullRefresh || stale.includes(true);
  if (pending.size === 0 && !isReplay) return;

  const lastCopies = isReplay ? new LastCopies() : await LastCopies.read(store, source.name);
  const changes: Changes = new Map(
    source.datasets.map((dataset) => [dataset, new BronzeChanges(lake, dataset, isReplay)]),
  );
  if (isReplay) await replay(lake, source, lastCopies, changes, report);

  const arrivals = [...pending.values()].flat();
  const files = await parseNew(lake, source, arrivals, lastCopies);
  await fold(files, changes);
  for (const file of files) reportFile(source, file, report);
  report.countFiles('unchanged', arrivals.length - files.length);
  reportLoadChecks(source, files, report);
  for (const bronze of changes.values()) await bronze.publish(run, report);

  // The files stay queued until here. Loading them twice gives the same tables as loading them once.
  const loaded = { at: new Date().toISOString(), arrivals: files.map((file) => file.arrival) };
  if (files.length > 0) await appendToJournal(store, source.name, loaded);
  await lastCopies.write(store, source.name);
  await report.save();
  await deleteAll(store, pending.keys());
}

/** Takes a source's queued raw files into bronze. After a failure they stay queued for the next run. */
export async function loadSource(lake: Lake, run: Run, source: Source): Promise<void> {
  const report = new StepReport(lake, run, source.name);
  try {
    await load(lake, run, source, report);
  } catch (error) {
    report.fail(`The files of ${source.name} were not loaded: ${messageOf(error)}`);
    await report.save();
  }
}
