import { groupBy, unique } from '../base/collections.ts';
import { BadFileError, messageOf } from '../base/errors.ts';
import { countOf, fingerprint } from '../base/text.ts';
import { Document } from '../input/document.ts';
import type { Arrival } from '../landing/arrivals.ts';
import type { Dataset } from '../sources/dataset.ts';
import { Findings, type FoundRecord, type RejectedRow } from '../sources/findings.ts';
import type { Source } from '../sources/source.ts';
import { keyOf, listingOf, type ScopeCopy, type Version } from './versions.ts';

export interface FileCopy extends ScopeCopy {
  dataset: Dataset;
  /** The values of the dataset's scope columns, as JSON. */
  scope: string;
  /** Once it is loaded: how many records the lake kept though this copy lacks them. */
  lacking?: number;
}

/** A raw file, reduced to what a load needs. */
export interface ParsedFile {
  arrival: Arrival;
  /** Why none of it can be used. */
  refusal?: string;
  copies: FileCopy[];
  rejected: RejectedRow[];
  warnings: string[];
  badValueCount: number;
  newColumns: string[];
}

/** Of two rows with one key, the later wins. The earlier is rejected if it says something else. */
function withoutRepeats(
  dataset: Dataset,
  records: FoundRecord[],
  findings: Findings,
): Map<string, FoundRecord> {
  const byKey = new Map<string, FoundRecord>();
  for (const found of records) {
    const key = keyOf(dataset.key, found.record);
    const earlier = byKey.get(key);
    if (earlier && earlier.json !== found.json) {
      const reason = `line ${found.line} has the same ${dataset.key.join(', ')}`;
      findings.reject({ line: earlier.line, rule: 'repeated_key', reason, text: earlier.json });
    }
    byKey.set(key, found);
  }
  return byKey;
}

function copiesOf(
  dataset: Dataset,
  records: FoundRecord[],
  findings: Findings,
  arrival: Arrival,
): FileCopy[] {
  const unreadable = findings.rejected
    .filter(({ rule }) => rule !== 'repeated_key')
    .map(({ record = {}, line }) => listingOf(record, line));
  return [...groupBy(records, ({ record }) => keyOf(dataset.scope, record))].map(([scope, found]) => {
    const versions = [...withoutRepeats(dataset, found, findings)].map(
      ([key, { record, json, line }]): Version => ({
        key,
        hash: fingerprint(json),
        progress: dataset.progress?.(record) ?? 0,
        news: { json, arrival },
        ...listingOf(record, line),
      }),
    );
    return { dataset, scope, versions, unreadable, isPartial: findings.isPartial };
  });
}

function warningsOf({ warnings, rejected, badValues, newColumns, records }: Findings): string[] {
  const [row] = rejected;
  const [value] = badValues;
  const columns = unique(badValues.map(({ column }) => column))
    .slice(0, 3)
    .join(', ');
  return [
    ...warnings,
    row &&
      `${countOf(rejected.length, 'row')} put in quarantine, the first at line ${row.line}: ${row.reason}`,
    value &&
      `${countOf(badValues.length, 'bad value')} in ${columns} taken as unknown, ` +
        `the first at line ${value.line}: "${value.text.slice(0, 40)}"`,
    newColumns.size > 0 &&
      `new columns kept in bronze: ${[...newColumns].slice(0, 10).join(', ').slice(0, 300)}`,
    records.size + rejected.length + warnings.length === 0 && 'it is empty of records, so nothing changed',
  ].filter((warning) => typeof warning === 'string');
}

export async function parseFile(
  source: Source,
  arrival: Arrival,
  bytes: Buffer | undefined,
): Promise<ParsedFile> {
  const findings = new Findings();
  try {
    if (!bytes) throw new BadFileError(`its raw copy ${arrival.rawFile} is missing from the lake`);
    await source.parse(new Document(bytes, arrival.origin, arrival.context), findings);
  } catch (error) {
    // Even a parser's own bug refuses only its file. Otherwise that file would stop every later load.
    return {
      arrival,
      refusal: messageOf(error),
      copies: [],
      rejected: [],
      warnings: [],
      badValueCount: 0,
      newColumns: [],
    };
  }
  const copies = [...findings.records].flatMap(([dataset, records]) =>
    copiesOf(dataset, records, findings, arrival),
  );
  const [firstRejected] = findings.rejected;
  const hasNoUsableRow = copies.length === 0 && firstRejected && !findings.isPartial;
  return {
    arrival,
    refusal: hasNoUsableRow
      ? `none of its rows can be used (line ${firstRejected.line}: ${firstRejected.reason})`
      : undefined,
    copies,
    rejected: findings.rejected,
    warnings: warningsOf(findings),
    badValueCount: findings.badValues.length,
    newColumns: [...findings.newColumns],
  };
}
