import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { hasCode } from '../base/errors.ts';
import type { FileStore } from './file-store.ts';

/** Where files are written before they take their name. Whatever is left there can be deleted. */
export const temporaryFolder = '.unfinished';

async function unlessMissing<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

export class FolderStore implements FileStore {
  readonly isOnDisk = true;
  private readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  get(key: string): Promise<Buffer | undefined> {
    return unlessMissing(readFile(join(this.root, key)));
  }

  async put(key: string, content: Uint8Array | string): Promise<void> {
    const path = join(this.root, key);
    const temporary = join(this.root, temporaryFolder, randomUUID());
    await Promise.all([path, temporary].map((file) => mkdir(dirname(file), { recursive: true })));
    await writeFile(temporary, content);
    await rename(temporary, path);
  }

  async list(prefix: string): Promise<string[]> {
    const entries = await unlessMissing(
      readdir(join(this.root, prefix), { recursive: true, withFileTypes: true }),
    );
    // File managers leave hidden files of their own in folders.
    return (entries ?? [])
      .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .sort();
  }

  delete(key: string): Promise<void> {
    return rm(join(this.root, key), { force: true });
  }
}
