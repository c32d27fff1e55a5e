import type { Environment } from '../config/environments.ts';

/** The options that every command takes. */
export interface CommonOptions {
  lake?: string;
  config?: string;
  env: Environment;
  aws?: boolean;
}

export const defaultLake = './lake';
export const outputFormats = ['table', 'csv', 'json'] as const;
export type OutputFormat = (typeof outputFormats)[number];

export const exitCodes = { done: 0, failed: 1, usage: 2 } as const;
