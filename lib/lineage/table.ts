import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../base/package.ts';
import type { Computation } from '../models/computation.ts';
import { packedLineageFile } from './link.ts';

/** ops.lineage, which changes only when a model does. */
export const lineageTable: Computation = {
  settings: (_config, _today, graph) =>
    graph.models.map(({ name, inputs, columns, parts }) => [
      name,
      inputs,
      columns.map((column) => column.name),
      parts.map(({ sql }) => sql),
    ]),
  async compute({ graph, warn }) {
    const packed = join(packageRoot, packedLineageFile);
    if (existsSync(packed)) return { rows: JSON.parse(readFileSync(packed, 'utf8')) };
    const { deriveLineage } = await import('./derive.ts');
    return { rows: await deriveLineage(graph, warn) };
  },
};
