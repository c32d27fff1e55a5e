import { z } from 'zod';
import type { IsoDate } from '../../base/dates.ts';
import type { NewRow } from '../../base/table.ts';
import { cleanText, readInteger } from '../../input/values.ts';
import type { Dataset } from '../dataset.ts';
import type { Findings } from '../findings.ts';

const text = z.string().transform((value) => cleanText(value).toWellFormed());
const integer = z.union([z.int32(), z.string().transform(readInteger).pipe(z.int32())]);
const date = z
  .string()
  .transform((value) => value.slice(0, 10))
  .pipe(z.iso.date());
/** A tool that saved the reply again may have written `2024-08-16 19:00:00+0000`. */
const timestamp = z
  .string()
  .transform((value) => value.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2'))
  .pipe(z.iso.datetime({ offset: true }))
  .transform((value) => new Date(value).toISOString());

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * An object in a reply, read by paths such as `score.fullTime.home`. A value of the wrong kind is counted
 * and read as missing, and the fields that nothing read are kept with the record.
 */
export class Item {
  /** Its place in its list, from 1. */
  readonly line: number;
  readonly findings: Findings;
  private readonly json: unknown;
  private readonly seen = new Set<string>();

  constructor(json: unknown, findings: Findings, line = 1) {
    this.json = json;
    this.findings = findings;
    this.line = line;
  }

  keys(path?: string): string[] {
    const value = path ? this.at(path) : this.json;
    return isObject(value) ? Object.keys(value) : [];
  }

  has(path: string): boolean {
    return (this.at(path) ?? null) !== null;
  }

  hasList(path: string): boolean {
    return Array.isArray(this.at(path));
  }

  list(path: string): Item[] {
    const value = this.at(path);
    return Array.isArray(value) ? value.map((json, index) => new Item(json, this.findings, index + 1)) : [];
  }

  text(path: string): string | undefined {
    return this.read(path, text) || undefined;
  }

  integer(path: string): number | undefined {
    return this.read(path, integer);
  }

  date(path: string): IsoDate | undefined {
    return this.read(path, date);
  }

  timestamp(path: string): string | undefined {
    return this.read(path, timestamp);
  }

  /** Marks fields that are known and not wanted. They stay in the raw file. */
  ignore(...keys: string[]): void {
    for (const key of keys) this.seen.add(key);
  }

  addTo<Record extends NewRow>(dataset: Dataset<Record>, record: NoInfer<Record>): void {
    const others = this.keys().filter((key) => !this.seen.has(key));
    for (const key of others) this.findings.newColumns.add(key);
    const entries = Object.entries(this.json ?? {}).filter(([key]) => others.includes(key));
    const other_columns = entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : undefined;
    this.findings.add(dataset, this.line, { ...record, other_columns }, () => JSON.stringify(this.json));
  }

  private at(path: string): unknown {
    const keys = path.split('.');
    this.ignore(...keys.slice(0, 1));
    return keys.reduce((value, key) => (isObject(value) ? value[key] : undefined), this.json);
  }

  private read<Value>(path: string, schema: z.ZodType<Value>): Value | undefined {
    const value = this.at(path);
    if (value === undefined || value === null || value === '') return undefined;
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    this.findings.badValues.push({ line: this.line, column: path, text });
    return undefined;
  }
}
