import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const bin = join(import.meta.dirname, '../../bin/pitchlake.js');

/** Starts the built command line. `npm test` builds it first. */
export function startCli(args, options = {}) {
  return spawn(process.execPath, [bin, ...args], options);
}

export async function cli(args, options = {}) {
  const child = startCli(args, options);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}
