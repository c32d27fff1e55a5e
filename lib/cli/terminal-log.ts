import { styleText } from 'node:util';
import yoctoSpinner from 'yocto-spinner';
import type { Log } from '../base/log.ts';
import { printable } from '../base/text.ts';

const secondsBetweenPlainProgress = 2;

/** Runs `work` with a log on standard error: a spinner on a terminal, and plain lines in a pipe. */
export async function withTerminalLog<Result>(work: (log: Log) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const spinner = stderr.isTTY ? yoctoSpinner({ stream: stderr }) : undefined;
  let lastProgressAt = 0;

  const write = (message: string, label = ''): void => {
    spinner?.clear();
    stderr.write(`${label}${printable(message.replace(/\s*\n\s*/g, ' '))}\n`);
  };
  const labelled = (label: string, colour: 'yellow' | 'red') => (message: string) =>
    write(message, `${stderr.isTTY && stderr.hasColors() ? styleText(colour, label) : label}: `);

  const progress = (message: string): void => {
    if (spinner) {
      spinner.text = printable(message).slice(0, (stderr.columns || 80) - 3);
      spinner.start();
    } else if (Date.now() - lastProgressAt > secondsBetweenPlainProgress * 1000) {
      lastProgressAt = Date.now();
      write(message);
    }
  };

  try {
    return await work({
      progress,
      debug: () => {},
      info: (message) => write(message),
      warn: labelled('warning', 'yellow'),
      error: labelled('error', 'red'),
    });
  } finally {
    spinner?.stop();
  }
}
