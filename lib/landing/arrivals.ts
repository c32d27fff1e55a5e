import { hash, randomUUID } from 'node:crypto';
import { fingerprint } from '../base/text.ts';
import { type FileStore, getAllJson, putJson } from './file-store.ts';

/** What a parser needs to know that the bytes do not say, such as what was asked for. */
export type FileContext = Record<string, string | number | boolean | string[]>;

/** The note that a raw file has reached the lake. */
export interface Arrival {
  /** The key of its bytes. */
  rawFile: string;
  /** Its URL, or the path that the user gave. */
  origin: string;
  context?: FileContext;
  fetchedAt: string;
  runId: string;
}

/** Equal for two arrivals that must parse to the same records. */
export function contentOf(arrival: Pick<Arrival, 'rawFile' | 'context'>): string {
  return fingerprint([arrival.rawFile, arrival.context]);
}

export function rawKey(source: string, bytes: Uint8Array): string {
  return `raw/${source}/${hash('sha256', bytes)}`;
}

/** A file name that sorts after those made earlier. */
function nextName(): string {
  const time = new Date(performance.timeOrigin + performance.now()).toISOString().replace(/[-:.]/g, '');
  return `${time}-${randomUUID().slice(0, 8)}.json`;
}

/** Queues raw files for the source's next load, which may be in a later run. */
export async function announce(store: FileStore, source: string, arrivals: Arrival[]): Promise<void> {
  if (arrivals.length > 0) await putJson(store, `pending/${source}/${nextName()}`, arrivals);
}

/** The queue, oldest first, by the key to delete once those arrivals are loaded. */
export function readPending(store: FileStore, source: string): Promise<Map<string, Arrival[]>> {
  return getAllJson(store, `pending/${source}/`);
}
