import { execFileSync } from 'node:child_process';
import { cpSync, statSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Config } from '../config/schema.ts';
import { packedLineageFile } from '../lineage/link.ts';

const ownModelsFolder = 'own-models';

/** TypeScript in a checkout, and JavaScript once built. */
const writeLineage = join(import.meta.dirname, `write-lineage${extname(import.meta.filename)}`);

function canBeModel(path: string): boolean {
  return /\.(sql|ya?ml)$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** Puts into a Lambda's asset what is the user's: the configuration, their models, and the lineage that follows. */
export function packProject(config: Config, folder: string): void {
  if (config.models)
    cpSync(config.models, join(folder, ownModelsFolder), {
      recursive: true,
      dereference: true,
      filter: canBeModel,
    });
  const configFile = join(folder, 'config.json');
  writeFileSync(configFile, JSON.stringify({ ...config, models: config.models && ownModelsFolder }));
  // A construct cannot await the parser, so it runs in a process of its own.
  execFileSync(process.execPath, [writeLineage, configFile, join(folder, packedLineageFile)]);
}
