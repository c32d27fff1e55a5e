import { footballDataUk } from './football-data-uk/index.ts';
import type { Source } from './source.ts';

/** Every source. A user's file goes to the first that recognises it. */
export const sources: readonly Source[] = [footballDataUk];
