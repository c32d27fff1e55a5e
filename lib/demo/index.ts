import { footballDataUkDemo } from './football-data-uk.ts';
import type { DemoSource } from './site.ts';

/** One for every source. */
export const demoSources: readonly DemoSource[] = [footballDataUkDemo];
