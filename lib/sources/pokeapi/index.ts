import type { Source } from '../source.ts';
import { details, generationSpecies, generations, listEntries } from './datasets.ts';
import { fetchReply, review } from './fetch.ts';
import { parse, recognises } from './parse.ts';
import { type PageNote, plan, type Settings, settings } from './plan.ts';

export const pokeapi: Source<Settings, PageNote> = {
  name: 'pokeapi',
  credit: 'Pokémon: PokeAPI',
  sampleConfig: `
# The list of Pokémon, from PokeAPI. It is free, and asks clients to cache replies and keep requests few.
pokeapi:
  enabled: false
  details: false  # types and base statistics: one request for each Pokémon, once`,
  datasets: [listEntries, generations, generationSpecies, details],
  recognises,
  parse,
  ingestContext: (today) => ({ today }),
  fetcher: {
    baseUrl: 'https://pokeapi.co',
    settings,
    isOnByDefault: false,
    concurrency: 3,
    requestsPerMinute: 600,
    plan,
    open: ({ http }) => ({ fetch: (task) => fetchReply(http, task) }),
    review,
  },
};
