import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { hasCode, messageOf, UsageError } from '../base/errors.ts';
import { validate } from '../base/validate.ts';
import { decode } from '../input/decode.ts';
import { type Environment, environments } from './environments.ts';
import { type Config, configSchema } from './schema.ts';

export const defaultConfigFile = 'pitchlake.yaml';
const configFiles = [defaultConfigFile, 'pitchlake.yml', 'pitchlake.json'];

const overridesSchema = z.object(
  Object.fromEntries(environments.map((name) => [name, z.unknown().optional()])),
);
/** The values are checked once an environment's overrides are laid over them. */
const fileSchema = z.strictObject({
  ...Object.fromEntries(Object.keys(configSchema.shape).map((key) => [key, z.unknown().optional()])),
  environments: overridesSchema.strict().nullish(),
});

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Mappings merge, and a list or a value replaces. A key with nothing after it counts as absent. */
function overlay(base: unknown, override: unknown): unknown {
  if (!isMapping(override)) return override ?? base;
  const merged = new Map(Object.entries(isMapping(base) ? base : {}));
  for (const [key, value] of Object.entries(override)) merged.set(key, overlay(merged.get(key), value));
  return Object.fromEntries(merged);
}

/** Checks every environment, so that a slip under `prod` is found before the day of a deploy. */
export function parseConfig(content: unknown, env: Environment = 'dev', name = 'the configuration'): Config {
  const { environments: overrides, ...common } = validate(fileSchema, content ?? {}, name);
  const base = overlay({}, common);
  const config = validate(configSchema, base, name);
  const overridden = Object.entries(overrides ?? {}).map(([environment, override]) => ({
    environment,
    config: validate(configSchema, overlay(base, override), `${name}, under environments.${environment}`),
  }));
  return overridden.find(({ environment }) => environment === env)?.config ?? config;
}

function readYaml(path: string): unknown {
  try {
    return parse(decode(readFileSync(path)));
  } catch (error) {
    const cause = hasCode(error, 'ENOENT')
      ? 'there is no such file. `pitchlake init` writes one'
      : messageOf(error);
    throw new UsageError(`Cannot read the configuration ${path}: ${cause}`);
  }
}

/** Reads the named file, or the one in the current folder, or gives the defaults. */
export function loadConfig(path: string | undefined, env: Environment): Config {
  const file = path ?? configFiles.find((name) => existsSync(name));
  const config = parseConfig(file && readYaml(file), env, file);
  // The same file must mean the same models from whichever folder a command is run.
  return file && config.models ? { ...config, models: resolve(dirname(file), config.models) } : config;
}
