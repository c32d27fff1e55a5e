import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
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

/** The part that names the archive's own files, and not those of an archive stored inside it. */
export function directoryOf(zip: Buffer): Buffer {
  const end = zip.lastIndexOf('PK\x05\x06');
  if (end < 0 || end + 16 > zip.length) return Buffer.alloc(0);
  // A large archive has two more records before its end, and may not state the size here.
  const size = Math.min(zip.readUInt32LE(end + 12) + (zip.includes('PK\x06\x07', end - 20) ? 76 : 0), end);
  return zip.subarray(end - size, end);
}

/** yauzl leaves the checksum to its caller. Node has had a function for it since 20.15. */
function verified(bytes: Buffer, checksum: number): Buffer {
  if (zlib.crc32 && zlib.crc32(bytes) !== checksum) throw new Error('a checksum does not match');
  return bytes;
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
        read: () =>
          orRefuse(async () =>
            verified(await buffer(await archive.openReadStreamPromise(entry)), entry.crc32),
          ),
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
