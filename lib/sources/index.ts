import { bcb } from './bcb/index.ts';
import { boiGordo } from './boi-gordo/index.ts';
import { flashscore } from './flashscore/index.ts';
import { footballDataOrg } from './football-data-org/index.ts';
import { footballDataUk } from './football-data-uk/index.ts';
import { pokeapi } from './pokeapi/index.ts';
import type { Source } from './source.ts';

/** Every source. A user's file goes to the first that recognises it. */
export const sources: readonly Source[] = [
  footballDataUk,
  footballDataOrg,
  flashscore,
  bcb,
  boiGordo,
  pokeapi,
];
