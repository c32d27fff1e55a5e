// The record of what each source has loaded, and of each restore that took loads back.
import type { Arrival } from './arrivals.ts';
import { type FileStore, getAllJson, putJson } from './file-store.ts';

export interface Load {
  at: string;
  arrivals: Arrival[];
}

interface Restore {
  at: string;
  /** The source goes back to what this many entries of its journal had made it. */
  backTo: number;
}

export type JournalEntry = Load | Restore;

export async function readJournal(store: FileStore, source: string): Promise<JournalEntry[]> {
  return [...(await getAllJson<JournalEntry>(store, `journal/${source}/`)).values()];
}

export async function appendToJournal(store: FileStore, source: string, entry: JournalEntry): Promise<void> {
  // Numbered, not timed, so that a clock that is set back cannot reorder the loads.
  const number = (await store.list(`journal/${source}/`)).length + 1;
  await putJson(store, `journal/${source}/${String(number).padStart(8, '0')}.json`, entry);
}

/** The loads that no restore has withdrawn, in order. Replaying them rebuilds bronze. */
export function standingLoads(journal: JournalEntry[]): Load[] {
  const loads: Load[] = [];
  let length = journal.length;
  for (let entry = journal[length - 1]; entry; entry = journal[length - 1]) {
    if ('arrivals' in entry) loads.push(entry);
    length = 'backTo' in entry ? entry.backTo : length - 1;
  }
  return loads.reverse();
}
