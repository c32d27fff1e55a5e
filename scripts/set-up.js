// Lets `npm start` and `npm test` work on a fresh clone. It runs before any package is installed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @type {(path: string) => number} */
const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isInstalled = modifiedAt('node_modules/.package-lock.json') >= modifiedAt('package-lock.json');
// Installing also builds, through the `prepare` script.
if (isInstalled) await import('./build.js');
else execSync('npm ci --include=dev', { stdio: 'inherit' });
