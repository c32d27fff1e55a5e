import pMap, { pMapSkip } from 'p-map';

const concurrency = 16;

/** The lake's files: a folder on a laptop, a bucket on AWS. Keys use `/`. */
export interface FileStore {
  /** A disk takes bytes faster than they can be compressed, so its short-lived files are left plain. */
  readonly isOnDisk?: boolean;
  get(key: string): Promise<Buffer | undefined>;
  /** A reader sees the whole of the old content or the whole of the new. */
  put(key: string, content: Uint8Array | string): Promise<void>;
  /** Every key under a prefix that ends in `/`, sorted. */
  list(prefix: string): Promise<string[]>;
  /** Deleting a key that does not exist is not an error. */
  delete(key: string): Promise<void>;
}

/** Reads a JSON file that pitchlake wrote itself, and so does not validate it. */
export async function getJson<Content>(store: FileStore, key: string): Promise<Content | undefined> {
  const bytes = await store.get(key);
  return bytes && (JSON.parse(bytes.toString()) as Content);
}

export function putJson(store: FileStore, key: string, content: unknown): Promise<void> {
  return store.put(key, JSON.stringify(content));
}

/** Every JSON file under a prefix, by key and in the order of the keys. */
export async function getAllJson<Content>(store: FileStore, prefix: string): Promise<Map<string, Content>> {
  const keys = await store.list(prefix);
  const read = async (key: string): Promise<[string, Content] | typeof pMapSkip> => {
    const content = await getJson<Content>(store, key);
    return content === undefined ? pMapSkip : [key, content];
  };
  return new Map(await pMap(keys, read, { concurrency }));
}

export async function deleteAll(store: FileStore, keys: Iterable<string>): Promise<void> {
  await pMap(keys, (key) => store.delete(key), { concurrency });
}
