import { CommanderError } from 'commander';
import { ExpectedError, hasCode, UsageError } from '../base/errors.ts';
import { printable } from '../base/text.ts';
import { exitCodes } from './options.ts';
import { createProgram } from './program.ts';

/** A full disk or a folder without permission is the user's to mend, and needs no stack trace. */
function isSystemError(error: unknown): error is Error {
  return error instanceof Error && 'syscall' in error;
}

/** Runs the command line and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error) => {
    if (!hasCode(error, 'EPIPE')) throw error;
  });
  let exitCode: number = exitCodes.done;
  try {
    await createProgram((code) => {
      exitCode = code;
    }).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.done : exitCodes.usage;
    if (!(error instanceof ExpectedError || isSystemError(error))) throw error;
    process.stderr.write(`error: ${error.message.split('\n').map(printable).join('\n')}\n`);
    return error instanceof UsageError ? exitCodes.usage : exitCodes.failed;
  }
}
