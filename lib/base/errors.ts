/** A failure that users can meet in normal use. It is shown as a message, with no stack trace. */
export class ExpectedError extends Error {
  override name = 'ExpectedError';
}

/** Wrong usage or configuration, found before anything was done. */
export class UsageError extends ExpectedError {
  override name = 'UsageError';
}

/** A file or reply that cannot be used at all. The message leaves the file's name to the caller. */
export class BadFileError extends ExpectedError {
  override name = 'BadFileError';
}

/** A statement that the SQL engine refused or could not finish. */
export class SqlError extends ExpectedError {
  override name = 'SqlError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether this is an operating system error with that code, such as ENOENT. */
export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}
