import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { BadFileError, hasCode, messageOf } from '../base/errors.ts';
import { fileTooLarge, maxFileBytes, maxUnpackedBytes } from './limits.ts';
import { isWorkbook } from './workbook.ts';
import { isZip, openZip } from './zip.ts';

/** A file that the user gave, with its bytes or with the reason why they cannot be had. */
export type UserFile = { origin: string; isNamed: boolean } & ({ bytes: Buffer } | { problem: string });

const maxArchiveDepth = 3;

/** What the archives within one file may still unpack to. */
interface Allowance {
  bytes: number;
}

function isHidden(path: string): boolean {
  return path.split('/').some((name) => /^(\.[^.]|~\$|__MACOSX$)/.test(name));
}

function byName(a: string, b: string): number {
  return a < b ? -1 : 1;
}

function gunzip(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: maxFileBytes });
  } catch (error) {
    const isTooLarge = hasCode(error, 'ERR_BUFFER_TOO_LARGE');
    throw new BadFileError(isTooLarge ? fileTooLarge : `its gzip data is damaged (${messageOf(error)})`);
  }
}

/** The file itself, or the files inside it if it is an archive. */
export async function* unpack(
  file: { origin: string; isNamed: boolean; size: number; read(): Promise<Buffer> },
  depth = 0,
  allowance: Allowance = { bytes: maxUnpackedBytes },
): AsyncGenerator<UserFile> {
  const { origin, isNamed } = file;
  try {
    if (file.size > maxFileBytes) throw new BadFileError(fileTooLarge);
    const stored = await file.read();
    const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? gunzip(stored) : stored;
    if (depth > 0) allowance.bytes -= bytes.length;
    if (allowance.bytes < 0) throw new BadFileError('its archive unpacks to more than the limit of 1 GB');
    if (!isZip(bytes) || isWorkbook(bytes)) {
      yield { origin, isNamed, bytes };
      return;
    }
    if (depth === maxArchiveDepth) throw new BadFileError(`it is inside ${maxArchiveDepth} other archives`);
    const entries = (await openZip(bytes)).filter((entry) => !isHidden(entry.name));
    for (const entry of entries.sort((a, b) => byName(a.name, b.name))) {
      if (allowance.bytes < 0) return;
      yield* unpack({ ...entry, origin: `${origin}/${entry.name}`, isNamed: false }, depth + 1, allowance);
    }
  } catch (error) {
    yield { origin, isNamed, problem: messageOf(error) };
  }
}

async function* walk(path: string, isNamed: boolean, visited: Set<string>): AsyncGenerator<UserFile> {
  try {
    const stats = await stat(path);
    if (stats.isFile()) {
      yield* unpack({ origin: path, isNamed, size: stats.size, read: () => readFile(path) });
      return;
    }
    if (!stats.isDirectory()) throw new BadFileError('it is neither a file nor a folder');
    const folder = await realpath(path);
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const name of (await readdir(path)).filter((name) => !isHidden(name)).sort(byName)) {
      yield* walk(join(path, name), false, visited);
    }
  } catch (error) {
    yield {
      origin: path,
      isNamed,
      problem: hasCode(error, 'ENOENT') ? 'it does not exist' : messageOf(error),
    };
  }
}

/** The files at those paths, in the order given, and by name within a folder or archive. */
export async function* readUserFiles(
  paths: string[],
  foldersToSkip: string[] = [],
): AsyncGenerator<UserFile> {
  const visited = new Set(await Promise.all(foldersToSkip.map((folder) => realpath(folder))));
  for (const path of paths) yield* walk(path, true, visited);
}
