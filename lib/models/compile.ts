import { join } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { sqlFolder } from '../base/package.ts';
import { suggest } from '../base/text.ts';
import type { Config } from '../config/schema.ts';
import { sources } from '../sources/index.ts';
import { audienceModels } from './audiences.ts';
import { bronzeModel } from './bronze.ts';
import { enforceConventions, impliedChecks } from './conventions.ts';
import { readModels } from './declarations.ts';
import { Graph } from './graph.ts';
import { type Check, type Model, severities } from './model.ts';
import { readOwnModels } from './own-models.ts';

function withSeverity(check: Check, model: Model, overrides: Config['checks']): Check {
  const name = `${model.name}.${check.name}`;
  const severity = overrides[name] ?? check.severity;
  if (severities.indexOf(severity) < severities.indexOf(check.severity)) {
    throw new UsageError(`The check ${name} is set to ${check.severity}, and can only be made stricter.`);
  }
  return { ...check, severity };
}

function requireKnownChecks(models: Model[], overrides: Config['checks']): void {
  const names = models.flatMap((model) => model.checks.map((check) => `${model.name}.${check.name}`));
  const unknown = Object.keys(overrides).find((name) => !names.includes(name));
  if (unknown) throw new UsageError(`There is no check "${unknown}". ${suggest(unknown, names)}`);
}

function requireKnownColumns(models: Model[], required: string[]): void {
  const names = models.flatMap((model) => model.columns.map((column) => `${model.name}.${column.name}`));
  const unknown = required.find((name) => !names.includes(name));
  if (unknown)
    throw new UsageError(
      `In health.requiredColumns: there is no column "${unknown}". ${suggest(unknown, names)}`,
    );
}

function requiredColumnsOf(model: Model, configured: string[]): string[] {
  return model.columns
    .map(({ name }) => name)
    .filter((name) => model.required.includes(name) || configured.includes(`${model.name}.${name}`));
}

/** Reads every declaration. A mistake in one is found here, before any statement runs. */
export function compileGraph(config: Config): Graph {
  const builtIn = [
    ...sources.flatMap((source) => source.datasets.map(bronzeModel)),
    ...(['silver', 'gold', 'ops'] as const).flatMap((layer) =>
      readModels(join(sqlFolder, layer), layer, join(sqlFolder, 'checks')),
    ),
  ];
  const declared = [...builtIn, ...(config.models ? readOwnModels(config.models, builtIn) : [])];
  const copies = audienceModels(config.access.audiences, declared);
  const models = [...declared, ...copies].map((model) => ({
    ...model,
    required: requiredColumnsOf(model, config.health.requiredColumns),
    checks: [...model.checks, ...impliedChecks(model)].map((check) =>
      withSeverity(check, model, config.checks),
    ),
  }));
  requireKnownChecks(models, config.checks);
  requireKnownColumns(models, config.health.requiredColumns);
  models.forEach(enforceConventions);
  return new Graph(models);
}
