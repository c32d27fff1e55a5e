import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Log } from '../base/log.ts';
import { printable } from '../base/text.ts';

/** Passes every message on, and keeps all but the progress in a file, with its time. */
export function alsoToFile(log: Log, path: string): Log {
  mkdirSync(dirname(path), { recursive: true });
  const writer =
    (level: 'debug' | 'info' | 'warn' | 'error') =>
    (message: string): void => {
      appendFileSync(path, `${new Date().toISOString()} ${level.padEnd(5)} ${printable(message)}\n`);
      log[level](message);
    };
  return {
    progress: (message) => log.progress(message),
    debug: writer('debug'),
    info: writer('info'),
    warn: writer('warn'),
    error: writer('error'),
  };
}
