import type { CellObject, WorkBook } from '@e965/xlsx';
import { BadFileError, messageOf } from '../base/errors.ts';
import { isBlank, type Sheet } from './sheet.ts';
import { directoryOf, isZip, openZip } from './zip.ts';

/** Word documents and Thumbs.db begin like an .xls file, but hold none of these streams. */
const officeSignature = Buffer.from('d0cf11e0a1b11ae1', 'hex');
const workbookStreams = ['Workbook', 'WORKBOOK', 'Book', 'EncryptedPackage'];

/** Whether the bytes are an .xls, .xlsx or .ods file. The last two are zip archives too. */
export function isWorkbook(bytes: Buffer): boolean {
  if (bytes.subarray(0, 8).equals(officeSignature)) {
    return workbookStreams.some((name) => bytes.includes(Buffer.from(`${name}\0`, 'utf16le')));
  }
  if (!isZip(bytes)) return false;
  const directory = directoryOf(bytes);
  const isOpenDocument = directory.includes('content.xml') && bytes.includes('opendocument.spreadsheet');
  return isOpenDocument || directory.includes('xl/workbook.');
}

/** Dates and times come out in ISO form whatever the cell's format, so no locale can confuse them. */
function textOf(cell: CellObject | undefined): string {
  if (cell?.t === 'e') return cell.w ?? '#ERROR';
  if (!(cell?.v instanceof Date)) return String(cell?.v ?? '');
  if (Number.isNaN(cell.v.getTime())) return '#NUM!';
  const iso = new Date(Math.round(cell.v.getTime() / 1000) * 1000).toISOString();
  const [date, time] = [iso.slice(0, 10), iso.slice(11, 16)];
  if (date < '1905') return time;
  return time === '00:00' ? date : `${date} ${time}`;
}

export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  // Opening the archive applies the limit on its unpacked size.
  if (isZip(bytes)) await openZip(bytes);
  const { read } = await import('@e965/xlsx');
  let workbook: WorkBook;
  try {
    workbook = read(bytes, { dense: true, cellDates: true, UTC: true });
  } catch (error) {
    throw new BadFileError(`it is a spreadsheet that cannot be opened (${messageOf(error)})`);
  }
  return Object.values(workbook.Sheets).map((sheet) => ({
    rows: (sheet['!data'] ?? [])
      .map((cells, index) => ({ line: index + 1, cells: Array.from(cells ?? [], textOf) }))
      .filter((row) => !isBlank(row.cells)),
    hasOpenEnd: false,
  }));
}
