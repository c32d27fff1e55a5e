// Compiles the command line and the constructs to plain JavaScript that Node 20 runs.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    cli: 'lib/cli/main.ts',
    index: 'lib/infra/index.ts',
    'parse-thread': 'lib/pipeline/parse-thread.ts',
    'write-lineage': 'lib/infra/write-lineage.ts',
  },
  outdir: 'dist',
  bundle: true,
  // Each command is its own chunk, so that one command does not load what another needs.
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});

// The report's page carries its libraries and typeface, so the installed package needs neither.
await build({
  entryPoints: ['lib/report/page/main.ts', 'lib/report/page/style.css'],
  outdir: 'dist/report',
  bundle: true,
  minify: true,
  format: 'esm',
  loader: { '.woff2': 'dataurl' },
  banner: {
    js: '/*! Holds Observable Plot (copyright Observable, Inc.) and D3 (copyright Mike Bostock), under the ISC licence. */',
  },
  logLevel: 'warning',
});

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const commit =
  spawnSync('git', ['rev-parse', '--short', 'HEAD'], { encoding: 'utf8' }).stdout?.trim() || null;
writeFileSync('dist/release.json', JSON.stringify({ version, commit }));
