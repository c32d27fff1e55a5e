import { ExpectedError } from '../base/errors.ts';

/** One task failed. The source's other tasks go on. */
export class FetchError extends ExpectedError {
  override name = 'FetchError';
  /** What came in place of the file. It is kept in raw, so that the failure can be studied. */
  readonly evidence?: Buffer;

  constructor(message: string, evidence?: Buffer) {
    super(message);
    this.evidence = evidence;
  }
}

/** No other task of the source can succeed, as after a wrong token, so none is tried. */
export class SourceStoppedError extends FetchError {
  override name = 'SourceStoppedError';
}

/** The next request is due later than is worth sleeping for. The orchestrator waits, then the task runs again. */
export class Pause extends Error {
  override name = 'Pause';
  readonly seconds: number;

  constructor(seconds: number) {
    super(`waiting ${seconds} s before the next request`);
    this.seconds = seconds;
  }
}
