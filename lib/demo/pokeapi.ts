import { unique } from '../base/collections.ts';
import { seededRandom } from './random.ts';
import type { DemoSource, Responder } from './site.ts';

export interface Creature {
  id: number;
  name: string;
  speciesId: number;
  generation: number;
}

interface Link {
  name: string;
  url: string;
}

const types = ['grass', 'fire', 'water', 'rock', 'ghost'];
const stats = ['hp', 'attack', 'defense', 'special-attack', 'special-defense', 'speed'];

function link(resource: string, id: number, name: string): Link {
  return { name, url: `/api/v2/${resource}/${id}/` };
}

/** One page of a list, cut as the API cuts it. */
export function pageOf(links: Link[], url: URL): object {
  const limit = Number(url.searchParams.get('limit')) || 20;
  const offset = Number(url.searchParams.get('offset'));
  const end = offset + limit;
  const at = (start: number, size: number): string | null =>
    size > 0 ? `${url.origin}${url.pathname}?offset=${start}&limit=${size}` : null;
  return {
    count: links.length,
    next: at(end, Math.min(limit, links.length - end)),
    previous: at(Math.max(0, offset - limit), Math.min(limit, offset)),
    results: links.slice(offset, end),
  };
}

function detailOf({ id, name, speciesId }: Creature): object {
  const random = seededRandom(`creature ${name}`);
  const upTo = (most: number): number => Math.ceil(random() * most);
  const ownTypes = unique([upTo(types.length), upTo(types.length)]);
  return {
    id,
    name,
    is_default: id === speciesId,
    species: link('pokemon-species', speciesId, name),
    height: upTo(20),
    weight: upTo(900),
    base_experience: 40 + upTo(200),
    types: ownTypes.map((type, index) => ({
      slot: index + 1,
      type: link('type', type, types[type - 1] ?? ''),
    })),
    stats: stats.map((stat, index) => ({ base_stat: 30 + upTo(90), stat: link('stat', index + 1, stat) })),
  };
}

function generationOf(id: number, creatures: Creature[]): object {
  const species = creatures.filter((one) => one.generation === id && one.id === one.speciesId);
  return {
    id,
    main_region: link('region', id, `region-${id}`),
    pokemon_species: species.map((one) => link('pokemon-species', one.id, one.name)),
  };
}

/** Answers as PokeAPI would if it knew those creatures. */
export function pokeapiSite(creatures: Creature[]): Responder {
  const bodyAt = (url: URL): object | undefined => {
    const [, resource, id] = /^\/api\/v2\/(pokemon|generation)\/?(\d*)\/?$/.exec(url.pathname) ?? [];
    if (!resource) return undefined;
    if (id && resource === 'generation') return generationOf(Number(id), creatures);
    if (id) return creatures.filter((one) => one.id === Number(id)).map(detailOf)[0];
    const links =
      resource === 'pokemon'
        ? creatures.map((one) => link(resource, one.id, one.name))
        : unique(creatures.map((one) => one.generation)).map((one) =>
            link(resource, one, `generation-${one}`),
          );
    return pageOf(links, url);
  };
  return (url) => {
    const body = bodyAt(url);
    return body && { body: JSON.stringify(body) };
  };
}

const demoCreatures: Creature[] = [
  { id: 1, name: 'turfling', speciesId: 1, generation: 1 },
  { id: 2, name: 'nutmegator', speciesId: 2, generation: 1 },
  { id: 3, name: 'volleyote', speciesId: 3, generation: 1 },
  { id: 4, name: 'crossbarn', speciesId: 4, generation: 2 },
  { id: 5, name: 'dribblet', speciesId: 5, generation: 2 },
  { id: 10001, name: 'nutmegator-mega', speciesId: 2, generation: 1 },
];

export const pokeapiDemo: DemoSource = {
  name: 'pokeapi',
  settings: { details: true },
  site: () => pokeapiSite(demoCreatures),
};
