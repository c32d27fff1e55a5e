/** Lambda's own limit. */
export const longestStepSeconds = 15 * 60;

/** For a whole execution, waiting for the lock included. A first scrape at a polite rate takes hours. */
export const longestRunSeconds = 12 * 60 * 60;
