import { buffer } from 'node:stream/consumers';
import { sum } from '../base/collections.ts';
import { BadFileError, messageOf } from '../base/errors.ts';
import { maxUnpackedBytes } from './limits.ts';

export interface ZipEntry {
  name: string;
  size: number;
  read(): Promise<Buffer>;
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

async function orRefuse<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new BadFileError(`the zip archive is damaged or encrypted (${messageOf(error)})`);
  }
}

/** Lists the files of an archive. They are unpacked in memory, so their names never become paths. */
export async function openZip(bytes: Buffer): Promise<ZipEntry[]> {
  const { default: yauzl } = await import('yauzl');
  const entries = await orRefuse(async () => {
    const archive = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
    const found: ZipEntry[] = [];
    for await (const entry of archive.eachEntry()) {
      found.push({
        name: entry.fileNameRaw.toString(),
        size: entry.uncompressedSize,
        read: () => orRefuse(async () => buffer(await archive.openReadStreamPromise(entry))),
      });
    }
    return found;
  });
  // yauzl stops reading an entry that outgrows its stated size, so the stated sizes can be trusted.
  if (sum(entries.map((entry) => entry.size)) > maxUnpackedBytes) {
    throw new BadFileError('it unpacks to more than the limit of 1 GB an archive');
  }
  return entries.filter((entry) => !entry.name.endsWith('/'));
}
