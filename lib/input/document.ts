import type { FileContext } from '../landing/arrivals.ts';
import { readCsv } from './csv.ts';
import { decode } from './decode.ts';
import { parseJson } from './json.ts';
import type { Sheet } from './sheet.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';

const headBytes = 8192;

/** A file or reply, and the ways to read it. Every source reads through this, so all forgive the same things. */
export class Document {
  readonly bytes: Buffer;
  /** Its URL or path. */
  readonly origin: string;
  readonly context: FileContext;
  private parsedJson?: unknown;
  private workbook?: Promise<Sheet[]>;

  constructor(bytes: Buffer, origin: string, context: FileContext = {}) {
    this.bytes = bytes;
    this.origin = origin;
    this.context = context;
  }

  text(): string {
    return decode(this.bytes);
  }

  /** The start of the text: enough to recognise a file without reading it all. */
  head(): string {
    return decode(this.bytes.subarray(0, headBytes));
  }

  isHtml(): boolean {
    return /^\s*<(!doctype html|!--|\?xml|(html|head|body|title|meta|script|div|h1)\b)/i.test(this.head());
  }

  looksLikeJson(): boolean {
    return /^\s*[[{]/.test(this.head());
  }

  json(): unknown {
    this.parsedJson ??= parseJson(this.text());
    return this.parsedJson;
  }

  /** The sheets of a workbook, or delimited text as one sheet. */
  async sheets(): Promise<Sheet[]> {
    if (!isWorkbook(this.bytes)) return [readCsv(this.text())];
    this.workbook ??= readWorkbook(this.bytes);
    return this.workbook;
  }

  /** The first rows of every sheet, among which a header would be. */
  async topRows(): Promise<string[][]> {
    const sheets = isWorkbook(this.bytes) ? await this.sheets() : [readCsv(this.head())];
    return sheets.flatMap((sheet) => sheet.rows.slice(0, 30).map((row) => row.cells));
  }
}
