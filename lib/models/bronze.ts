import type { Column } from '../base/table.ts';
import { columnsOf, type Dataset } from '../sources/dataset.ts';
import type { Model } from './model.ts';

const envelope: Column[] = [
  {
    name: 'record_hash',
    type: 'string',
    description: 'Digest of the record, to tell a changed one from a repeat.',
  },
  {
    name: 'record_progress',
    type: 'integer',
    description: 'How much it knows. A version that knows less is ignored.',
  },
  { name: 'raw_file', type: 'string', description: 'Key of the raw file that brought this version.' },
  { name: 'origin', type: 'string', description: 'URL or path from which that file came.' },
  { name: 'line', type: 'integer', description: 'Line of that file, or place in its list, from 1.' },
  { name: 'fetched_at', type: 'timestamp', description: 'When that file reached the lake.' },
  { name: 'run_id', type: 'string', description: 'The run that brought that file.' },
];

export function bronzeName(dataset: Dataset): string {
  return `bronze.${dataset.name}`;
}

/** A dataset's table, which holds the current version of each record. */
export function bronzeModel(dataset: Dataset): Model {
  return {
    name: bronzeName(dataset),
    kind: 'bronze',
    description: dataset.description,
    columns: [...columnsOf(dataset), ...envelope],
    key: [...new Set([...dataset.scope, ...dataset.key])],
    sliceBy: dataset.scope,
    inputs: [],
    checks: [],
    required: dataset.required ?? [],
    parts: [],
  };
}
