import { sum } from '../base/collections.ts';
import { BadFileError, messageOf } from '../base/errors.ts';
import { fileTooLarge, maxFileBytes } from './limits.ts';

/** A few bytes of Parquet can stand for any number of equal rows. */
const maxRows = 1_000_000;

export function isParquet(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PAR1';
}

export async function readParquet(bytes: Buffer): Promise<Record<string, unknown>[]> {
  const { parquetMetadata, parquetReadObjects } = await import('hyparquet');
  const { compressors } = await import('hyparquet-compressors');
  const file = new Uint8Array(bytes).buffer;
  try {
    const metadata = parquetMetadata(file);
    const size = sum(metadata.row_groups.map((group) => Number(group.total_byte_size)));
    if (size > maxFileBytes) throw new BadFileError(fileTooLarge);
    if (metadata.num_rows > maxRows) throw new BadFileError('it has more than the limit of a million rows');
    return await parquetReadObjects({ file, metadata, compressors });
  } catch (error) {
    if (error instanceof BadFileError) throw error;
    throw new BadFileError(`its Parquet data is damaged (${messageOf(error)})`);
  }
}
