// What `import ... from 'pitchlake'` gives to a CDK app of the user's own.
export type { Environment } from '../config/environments.ts';
export { loadConfig, parseConfig } from '../config/load.ts';
export type { Config } from '../config/schema.ts';
export { Lakehouse, type LakehouseProps } from './lakehouse.ts';
export { QuickSight, type QuickSightProps } from './quicksight.ts';
