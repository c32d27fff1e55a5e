import { z } from 'zod';
import { BadFileError } from '../../base/errors.ts';
import type { Document } from '../../input/document.ts';

export const linkSchema = z.looseObject({ name: z.string().min(1), url: z.string() });

const pageSchema = z.looseObject({
  count: z.int32().nonnegative(),
  next: z.string().nullish(),
  results: z.array(z.unknown()),
});

const generationSchema = z.looseObject({
  id: z.int32(),
  main_region: linkSchema.nullish(),
  pokemon_species: z.array(z.unknown()),
});

const pokemonSchema = z.looseObject({
  id: z.int32(),
  name: z.string(),
  species: linkSchema,
  types: z.array(z.object({ slot: z.int(), type: z.object({ name: z.string() }) })),
  stats: z.array(z.object({ base_stat: z.unknown(), stat: z.object({ name: z.string() }) })),
  is_default: z.boolean().nullish(),
});

export type Page = z.infer<typeof pageSchema>;
export type Generation = z.infer<typeof generationSchema>;
export type Pokemon = z.infer<typeof pokemonSchema>;

export type Reply =
  | { kind: 'pokemon-list' | 'generation-list'; body: Page }
  | { kind: 'generation'; body: Generation }
  | { kind: 'pokemon'; body: Pokemon };

/** The id in a link to that kind of resource. Links are absolute from the API and relative in its static copy. */
export function idIn(link: unknown, resource: string): number | undefined {
  const [, name, id] = /\/([\w-]+)\/(\d{1,9})\/?$/.exec(linkSchema.safeParse(link).data?.url ?? '') ?? [];
  return name === resource ? Number(id) : undefined;
}

/** Replies do not say what they are, so they are told apart by their fields and by where a list's links lead. */
export function kindOf(json: unknown): Reply['kind'] | undefined {
  if (typeof json !== 'object' || json === null) return undefined;
  if ('species' in json && 'stats' in json) return 'pokemon';
  if ('pokemon_species' in json && 'main_region' in json) return 'generation';
  const links = 'results' in json && Array.isArray(json.results) ? json.results : [];
  if (links.some((link) => idIn(link, 'pokemon'))) return 'pokemon-list';
  return links.some((link) => idIn(link, 'generation')) ? 'generation-list' : undefined;
}

function bodyOf<Body>(schema: z.ZodType<Body>, json: unknown): Body {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new BadFileError(`its "${issue?.path.join('.')}" is not as PokeAPI writes it (${issue?.message})`);
}

export function readReply(document: Document): Reply {
  if (document.isHtml()) throw new BadFileError('it is a web page, not a reply of PokeAPI');
  const json = document.json();
  const kind = kindOf(json);
  if (!kind) throw new BadFileError('it holds no list of Pokémon, no generation and no Pokémon');
  if (kind === 'pokemon') return { kind, body: bodyOf(pokemonSchema, json) };
  if (kind === 'generation') return { kind, body: bodyOf(generationSchema, json) };
  return { kind, body: bodyOf(pageSchema, json) };
}
