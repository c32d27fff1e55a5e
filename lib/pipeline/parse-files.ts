// Parsing is the one part of a large load that SQL does not spread over the cores, so threads share it.
import { on } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '../base/package.ts';
import type { Arrival } from '../landing/arrivals.ts';
import type { Dataset } from '../sources/dataset.ts';
import type { Source } from '../sources/source.ts';
import type { LakeFiles } from './lake.ts';
import { type FileCopy, type ParsedFile, parseFile } from './parse-file.ts';

export interface ThreadRequest {
  arrival: Arrival;
  bytes?: Uint8Array;
}

/** A dataset holds functions, so it crosses between threads as its place among its source's datasets. */
export type ThreadReply = Omit<ParsedFile, 'copies'> & {
  copies: (Omit<FileCopy, 'dataset'> & { dataset: number })[];
};

/** A thread takes as long to start as a few dozen files take to parse. */
export const filesPerThread = 50;
const mostThreads = 3;

/** The Lambdas' bundle has no such file, and parses in its one thread. */
const script = join(packageRoot, 'dist/parse-thread.js');

class ParsingThread {
  private readonly source: Source;
  private readonly worker: Worker;
  private readonly replies: AsyncIterator<ThreadReply[]>;

  constructor(source: Source) {
    this.source = source;
    this.worker = new Worker(script, { workerData: source.name });
    this.replies = on(this.worker, 'message');
  }

  async parse(request: ThreadRequest): Promise<ParsedFile> {
    this.worker.postMessage(request);
    const [reply]: [ThreadReply] = (await this.replies.next()).value;
    const copies = reply.copies.map((copy) => ({
      ...copy,
      dataset: this.source.datasets[copy.dataset] as Dataset,
    }));
    return { ...reply, copies };
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

function startThreads(source: Source, fileCount: number): ParsingThread[] {
  const count = Math.min(mostThreads, availableParallelism() - 1, Math.floor(fileCount / filesPerThread));
  return Array.from({ length: existsSync(script) ? count : 0 }, () => new ParsingThread(source));
}

/** Parses the raw files, and gives them in the same order. This thread takes its turn with the others. */
export async function parseFiles(
  { store, log }: LakeFiles,
  source: Source,
  arrivals: Arrival[],
): Promise<ParsedFile[]> {
  const threads = startThreads(source, arrivals.length);
  const files: Promise<ParsedFile>[] = [];
  try {
    for (const [index, arrival] of arrivals.entries()) {
      log.progress(`Reading ${source.name} files (${index + 1}/${arrivals.length})`);
      const bytes = await store.get(arrival.rawFile);
      const thread = threads[index % (threads.length + 1)];
      const file = thread ? thread.parse({ arrival, bytes }) : parseFile(source, arrival, bytes);
      files.push(file);
      // A thread's failure is thrown below, and must not count as unhandled until then.
      if (thread) file.catch(() => undefined);
      else await file;
    }
    return await Promise.all(files);
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
