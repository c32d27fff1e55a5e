import { statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { readModels } from './declarations.ts';
import type { Model } from './model.ts';

function problemOf(model: Model, builtIn: Model[]): string | undefined {
  if (builtIn.some(({ name }) => name === model.name))
    return 'a built-in table has that name. Choose another';
  if (model.kind === 'computed') return 'computed_from is for built-in models. Write a SELECT';
  const log = builtIn.find(({ name, kind }) => kind === 'log' && model.inputs.includes(name));
  return log && `it reads ${log.name}, which is written after the models are built`;
}

/** The gold models in the folder that the configuration names. */
export function readOwnModels(folder: string, builtIn: Model[]): Model[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`The configuration's "models" is ${folder}, and there is no such folder.`);
  const models = readModels(folder, 'gold', join(folder, 'checks'));
  for (const model of models) {
    const problem = problemOf(model, builtIn);
    if (problem) throw new UsageError(`Cannot add ${model.name} from ${folder}: ${problem}.`);
  }
  return models;
}
