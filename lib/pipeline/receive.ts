import { entryOf } from '../base/collections.ts';
import { messageOf } from '../base/errors.ts';
import { Document } from '../input/document.ts';
import type { UserFile } from '../input/user-files.ts';
import { type Arrival, announce, rawKey } from '../landing/arrivals.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';
import type { LakeFiles } from './lake.ts';
import type { Run } from './run.ts';
import { ownFiles, StepReport } from './step-report.ts';

/** Inside a folder, a file with one of these endings was surely meant as data. */
const dataFileName = /\.(csv|xlsx?|ods|parquet)(\.gz)?$/i;

/** The source whose file this is, or why it has none. */
async function recognise(document: Document): Promise<Source | string> {
  if (document.head().trim() === '') return 'it is empty';
  let problem: string | undefined;
  for (const source of sources) {
    try {
      if (await source.recognises(document)) return source;
    } catch (error) {
      problem ??= messageOf(error);
    }
  }
  if (document.isHtml()) return problem ?? 'it is a web page (HTML) that no source reads';
  return (
    problem ??
    'its content is not in the format of any source, such as a table with Date, HomeTeam and AwayTeam'
  );
}

/** Keeps the user's own files as raw files, and queues each for the source that recognises it. */
export async function receiveFiles(lake: LakeFiles, run: Run, files: AsyncIterable<UserFile>): Promise<void> {
  const { store, log } = lake;
  const report = new StepReport(lake, run, ownFiles);
  const queues = new Map<Source, Arrival[]>();
  const kept = new Set(await store.list('raw/'));
  const refuse = (origin: string, reason: string): void => {
    report.countFiles('refused');
    report.fail(`${origin} was refused: ${reason}`);
  };

  for await (const file of files) {
    const { origin } = file;
    log.progress(`Taking in ${origin}`);
    if ('problem' in file) {
      refuse(origin, file.problem);
      continue;
    }
    const source = await recognise(new Document(file.bytes, origin));
    if (typeof source !== 'string') {
      const rawFile = rawKey(source.name, file.bytes);
      if (!kept.has(rawFile)) await store.put(rawFile, file.bytes);
      entryOf(queues, source, () => []).push({
        rawFile,
        origin,
        context: source.ingestContext?.(run.today),
        fetchedAt: new Date().toISOString(),
        runId: run.id,
      });
    } else if (file.isNamed || dataFileName.test(origin)) {
      refuse(origin, source);
    } else {
      report.countFiles('skipped');
      log.info(`Skipped ${origin}: it is not data of any source`);
    }
  }
  for (const [source, arrivals] of queues) await announce(store, source.name, arrivals);
  await report.save();
}
