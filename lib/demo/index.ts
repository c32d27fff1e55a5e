import { bcbDemo } from './bcb.ts';
import { boiGordoDemo } from './boi-gordo.ts';
import { flashscoreDemo } from './flashscore/index.ts';
import { footballDataOrgDemo } from './football-data-org/index.ts';
import { footballDataUkDemo } from './football-data-uk.ts';
import { pokeapiDemo } from './pokeapi.ts';
import type { DemoSource } from './site.ts';

/** One for every source. */
export const demoSources: readonly DemoSource[] = [
  footballDataUkDemo,
  footballDataOrgDemo,
  flashscoreDemo,
  bcbDemo,
  boiGordoDemo,
  pokeapiDemo,
];
