import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { buildSync } from 'esbuild';
import { packageRoot, release, sqlFolder } from '../base/package.ts';
import type { Config } from '../config/schema.ts';
import { packProject } from './pack-project.ts';

/** It finds its browser beside its own code, so it is copied whole, and only where a browser is needed. */
const chromiumPackage = '@sparticuz/chromium';

/** CommonJS dependencies call `require`, which an ES module lacks. */
const defineRequire =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

function bundleHandlers(folder: string): void {
  buildSync({
    absWorkingDir: packageRoot,
    entryPoints: ['lambdas/*.ts'],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node24',
    mainFields: ['module', 'main'],
    // DuckDB parses SQL for the lineage, which the asset holds ready made.
    external: [chromiumPackage, '@duckdb/node-api'],
    banner: { js: defineRequire },
    logLevel: 'error',
  });
}

/** Copies an installed package and those that it depends on. */
function copyPackage(name: string, dependant: string, folder: string): void {
  const candidates = createRequire(join(dependant, 'package.json')).resolve.paths(name) ?? [];
  const source = candidates.map((modules) => join(modules, name)).find((path) => existsSync(path));
  if (!source) throw new Error(`${name} must be installed to deploy a source that needs a browser.`);
  cpSync(source, join(folder, 'node_modules', name), { recursive: true, dereference: true });
  const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  for (const dependency of Object.keys(dependencies)) copyPackage(dependency, source, folder);
}

/** Every handler, with the models and the configuration, which can outgrow a function's environment. */
export function lambdaCode(config: Config, { hasBrowser }: { hasBrowser: boolean }): Code {
  function tryBundle(folder: string): boolean {
    bundleHandlers(folder);
    cpSync(sqlFolder, join(folder, 'sql'), { recursive: true });
    cpSync(join(packageRoot, 'dist', 'report'), join(folder, 'dist', 'report'), { recursive: true });
    writeFileSync(join(folder, 'dist', 'release.json'), JSON.stringify(release));
    packProject(config, folder);
    if (hasBrowser) copyPackage(chromiumPackage, packageRoot, folder);
    return true;
  }
  return Code.fromAsset(join(packageRoot, 'lambdas'), {
    assetHashType: AssetHashType.OUTPUT,
    bundling: {
      local: { tryBundle },
      // CDK asks for an image, which local bundling never uses, and tells bundles apart by their options.
      image: DockerImage.fromRegistry('scratch'),
      environment: { inputs: JSON.stringify({ config, hasBrowser }) },
    },
  });
}
