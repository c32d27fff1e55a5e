import { z } from 'zod';
import { entryOf } from '../base/collections.ts';
import type { NewRow } from '../base/table.ts';
import { maxRecordLength } from '../input/limits.ts';
import type { Dataset } from './dataset.ts';

export interface FoundRecord<Record = NewRow> {
  /** Its line in a text file, or its place in a list, from 1. */
  line: number;
  record: Record;
  json: string;
}

export interface RejectedRow {
  line: number;
  rule: string;
  reason: string;
  /** The row as the file has it. */
  text: string;
  /** What could be read of it. A match in the lake that it resembles is not retired. */
  record?: NewRow;
}

const longestKeptText = 10_000;
const compiledSchemas = new Map<Dataset, Dataset['schema']>();

/** All that a parser found in one file. */
export class Findings {
  readonly records = new Map<Dataset, FoundRecord[]>();
  readonly rejected: RejectedRow[] = [];
  readonly warnings: string[] = [];
  /** Values that became NULL because they could not be read. */
  readonly badValues: { line: number; column: string; text: string }[] = [];
  /** Columns that the dataset does not declare. The parser keeps their values. */
  readonly newColumns = new Set<string>();
  /** The file is known not to be a whole copy of its scopes, so it retires nothing. */
  isPartial = false;

  /** Takes a record if it fits its dataset, and rejects it if not. `text` gives the row as the file has it. */
  add<Record extends NewRow>(
    dataset: Dataset<Record>,
    line: number,
    record: Record,
    text?: () => string,
  ): void {
    const json = JSON.stringify(record);
    const problem = problemWith(dataset, record, json);
    if (problem) this.reject({ line, record, text: text?.() ?? json, ...problem });
    else entryOf(this.records, dataset, () => []).push({ line, record, json });
  }

  reject(row: RejectedRow): void {
    this.rejected.push({ ...row, text: row.text.slice(0, longestKeptText).toWellFormed() });
  }

  recordsOf<Record extends NewRow>(dataset: Dataset<Record>): Record[] {
    return (this.records.get(dataset) ?? []).map((found) => found.record as Record);
  }
}

function problemWith(
  dataset: Dataset,
  record: NewRow,
  json: string,
): Pick<RejectedRow, 'rule' | 'reason'> | undefined {
  if (json.length > maxRecordLength) {
    return { rule: 'record_too_large', reason: 'it is larger than the limit of 1 MB a record' };
  }
  const isMissing = (column: string): boolean => (record[column] ?? '') === '';
  const missing = dataset.key.find(isMissing) ?? dataset.scope.find(isMissing);
  if (missing) return { rule: 'missing_key', reason: `it has no ${missing}` };
  const schema = entryOf(compiledSchemas, dataset, () => z.compile(dataset.schema));
  const issue = schema.safeParse(record).error?.issues[0];
  return issue && { rule: 'invalid_value', reason: `${issue.path.join('.')}: ${issue.message}` };
}
