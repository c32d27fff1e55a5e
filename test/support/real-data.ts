import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';

const folder = join(import.meta.dirname, '../../../shared/data');

/** A path among the real files. They may not be redistributed, so they lie beside the checkout or nowhere. */
export function realData(...names) {
  return join(folder, ...names);
}

/** `describe` for tests that need the real files. Read them inside the tests or hooks, not in `define` itself. */
export function describeWithRealData(title, define) {
  if (existsSync(folder)) return describe(title, define);
  process.stderr.write(`Skipped, because ../shared/data is not there: ${title}\n`);
  return describe.skip(title, define);
}
