import { randomUUID } from 'node:crypto';
import { type FileStore, getJson, putJson } from '../landing/file-store.ts';
import type { Slices } from '../models/slices.ts';
import type { Profile } from './profile.ts';

/** A dependant that has fallen further behind than this is rebuilt whole. */
const changesKept = 20;

/** What is known of a published table, so that the next run can skip it or rebuild only a part. */
export interface ModelState {
  /** Of the definition and settings with which it was last built. Empty if it must be built whole. */
  fingerprint: string;
  /** False from the start of a build until its success. Its dependants wait meanwhile. */
  isCurrent: boolean;
  rowCount: number;
  /** Absent until it is first built, and while it changes. */
  profile?: Profile;
  changedAt?: string;
  /** The version of each input that it has taken in. */
  inputs: Record<string, string>;
  /** Its own latest changes, oldest first. The last one's version is the table's. */
  changes: { version: string; slices: Slices }[];
}

function keyOf(table: string): string {
  return `state/models/${table}.json`;
}

export async function readModelState(store: FileStore, table: string): Promise<ModelState> {
  const state = await getJson<ModelState>(store, keyOf(table));
  return state ?? { fingerprint: '', isCurrent: true, rowCount: 0, inputs: {}, changes: [] };
}

export function writeModelState(store: FileStore, table: string, state: ModelState): Promise<void> {
  return putJson(store, keyOf(table), state);
}

export function forgetModel(store: FileStore, table: string): Promise<void> {
  return store.delete(keyOf(table));
}

export function versionOf(state: ModelState): string {
  return state.changes.at(-1)?.version ?? '';
}

export function withChange(state: ModelState, slices: Slices): ModelState {
  const changes = [...state.changes, { version: randomUUID(), slices }].slice(-changesKept);
  return { ...state, changes, changedAt: new Date().toISOString() };
}

export function changesSince(state: ModelState, version: string | undefined): Slices {
  if (version === versionOf(state)) return [];
  const index = state.changes.findIndex((change) => change.version === version);
  const later = state.changes.slice(index + 1).map((change) => change.slices);
  return index < 0 || later.includes('all')
    ? 'all'
    : later.flatMap((slices) => (slices === 'all' ? [] : slices));
}
