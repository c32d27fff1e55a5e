/** Step Functions gives a Lambda's error as JSON, and its own errors as plain text. */
export function messageOfCause(cause = ''): string {
  try {
    return JSON.parse(cause).errorMessage ?? cause;
  } catch {
    return cause;
  }
}
