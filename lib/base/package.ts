import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The nearest folder above this code that holds sql/: a checkout, an installed package or a Lambda asset. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'sql', 'bronze.sql'))) return folder;
  if (dirname(folder) === folder) throw new Error('The sql/ folder of pitchlake is missing.');
  return findRoot(dirname(folder));
}

export const packageRoot: string = findRoot(import.meta.dirname);
export const sqlFolder: string = join(packageRoot, 'sql');

export interface Release {
  version: string;
  commit: string | null;
}

/** The build stamps the release into dist/. Code that was never built has none. */
function readRelease(): Release {
  const path = join(packageRoot, 'dist', 'release.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { version: 'unbuilt', commit: null };
}

export const release: Release = readRelease();
