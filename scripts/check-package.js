// Installs pitchlake outside the checkout, from `npm pack` and from a git URL, and uses it with the Node that runs this.
// Name `packed` or `git` to check only that one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const checkout = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'pitchlake-package-'));

/** @type {(cwd: string, command: string, ...args: string[]) => string} */
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** @type {(project: string, ...packages: string[]) => string} */
const install = (project, ...packages) =>
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);

/** @type {Record<string, () => string>} What to give `npm install`. */
const origins = {
  packed() {
    const name = run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch);
    return join(scratch, name.trim());
  },
  // A repository of its own, so that uncommitted work is checked too.
  git() {
    const repository = join(scratch, 'repository');
    const files = run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of files.split('\0').filter((name) => name && existsSync(join(checkout, name))))
      cpSync(join(checkout, file), join(repository, file));
    const author = ['-c', 'user.name=pitchlake', '-c', 'user.email=pitchlake@example.com'];
    for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-gpg-sign', '-m', 'Check']])
      run(repository, 'git', ...args);
    return `git+${pathToFileURL(repository)}`;
  },
};

/** @type {(project: string) => void} */
function checkCommandLine(project) {
  /** @type {(...args: string[]) => string} */
  const pitchlake = (...args) => run(project, join(project, 'node_modules/.bin/pitchlake'), ...args);
  assert.match(pitchlake('--help'), /Usage: pitchlake/);
  assert.match(pitchlake('demo'), /League table/);

  pitchlake('ingest', 'results.csv');
  const rows = pitchlake('query', 'select team, wins from gold.home_wins', '--format', 'json');
  assert.deepEqual(JSON.parse(rows), [{ team: 'Ashford', wins: 1 }]);
  assert.match(pitchlake('lineage', 'gold.home_wins.wins'), /bronze\.football_data_uk_results\.fthg/);

  pitchlake('report', '--out', 'report.html');
  assert.match(readFileSync(join(project, 'report.html'), 'utf8'), /^<!doctype html>/i);
}

/** @type {(project: string) => void} */
function checkConstruct(project) {
  const { peerDependencies, devDependencies } = JSON.parse(
    readFileSync(join(checkout, 'package.json'), 'utf8'),
  );
  const wanted = { ...peerDependencies, '@types/node': devDependencies['@types/node'] };
  install(project, ...Object.entries(wanted).map(([name, range]) => `${name}@${range}`));
  const tsc = join(checkout, 'node_modules/.bin/tsc');
  run(project, tsc, '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node', 'app.ts');
  run(project, process.execPath, 'app.js');

  const assembly = join(project, 'cdk.out');
  assert.match(readFileSync(join(assembly, 'Football.template.json'), 'utf8'), /pitchlake_prod_gold/);
  const asset = join(assembly, readdirSync(assembly).find((name) => name.startsWith('asset.')) ?? '');
  assert.ok(existsSync(join(asset, 'build.mjs')) && existsSync(join(asset, 'own-models/home_wins.sql')));
  assert.match(readFileSync(join(asset, 'lineage.json'), 'utf8'), /gold\.home_wins/);
}

try {
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(origins);
  for (const name of wanted) {
    const origin = origins[name];
    assert.ok(origin, `Choose from: ${Object.keys(origins).join(', ')}.`);
    const project = join(scratch, name);
    mkdirSync(project);
    cpSync(join(checkout, 'test/package/project'), project, { recursive: true });
    writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    install(project, origin());
    // Before CDK is installed, which the command line must not need.
    checkCommandLine(project);
    checkConstruct(project);
    console.log(`The ${name} install works on Node ${process.versions.node}.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
