/** Where the steps tell what they are doing: a terminal and a file locally, CloudWatch on AWS. */
export interface Log {
  /** What is under way. A terminal overwrites it with the next one. */
  progress(message: string): void;
  /** Detail that only the kept log needs, such as each task and retry. */
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}
