// Carries the files of `ingest --aws` to the run that takes them in. They expire by themselves.
import { randomUUID } from 'node:crypto';
import type { UserFile } from '../input/user-files.ts';
import { type FileStore, getJson, putJson } from '../landing/file-store.ts';
import { uploadsPrefix } from './names.ts';

type Entry = Pick<UserFile, 'origin' | 'isNamed'> & { problem?: string };

export async function uploadFiles(store: FileStore, files: AsyncIterable<UserFile>): Promise<string> {
  const id = randomUUID();
  const entries: Entry[] = [];
  for await (const file of files) {
    if ('bytes' in file) await store.put(`${uploadsPrefix}${id}/${entries.length}`, file.bytes);
    entries.push('bytes' in file ? { origin: file.origin, isNamed: file.isNamed } : file);
  }
  await putJson(store, `${uploadsPrefix}${id}/files.json`, entries);
  return id;
}

export async function* readUpload(store: FileStore, id: string): AsyncGenerator<UserFile> {
  const folder = `${uploadsPrefix}${id}/`;
  const entries = (await getJson<Entry[]>(store, `${folder}files.json`)) ?? [
    { origin: folder, isNamed: true },
  ];
  for (const [index, { problem = 'its upload is gone', ...file }] of entries.entries()) {
    const bytes = await store.get(`${folder}${index}`);
    yield bytes ? { ...file, bytes } : { ...file, problem };
  }
}
