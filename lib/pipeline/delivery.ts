import { sum } from '../base/collections.ts';
import type { ParsedFile } from './parse-file.ts';

/** What a loaded file was like, as far as health cares. */
export interface Delivery {
  origin: string;
  records: number;
  /** Rows that were rejected for want of a key column, such as a team. */
  keyless: number;
  /** Records that the lake has and keeps, though this copy of their file lacks them. */
  lacking: number;
  newColumns: string[];
}

export function deliveryOf({ arrival, copies, rejected, newColumns }: ParsedFile): Delivery {
  return {
    origin: arrival.origin,
    records: sum(copies.map(({ versions }) => versions.length)),
    keyless: rejected.filter(({ rule }) => rule === 'missing_key').length,
    lacking: sum(copies.map(({ lacking }) => lacking ?? 0)),
    newColumns,
  };
}
