import type { IsoDate } from '../../base/dates.ts';
import type { Document } from '../../input/document.ts';
import { readInteger } from '../../input/values.ts';
import type { Findings } from '../findings.ts';
import { otherColumns } from '../other-columns.ts';
import { details, generationSpecies, generations, listEntries } from './datasets.ts';
import { type Generation, idIn, kindOf, linkSchema, type Page, type Pokemon, readReply } from './replies.ts';

const knownFields = {
  entry: ['count', 'next', 'previous', 'results', 'name', 'url'],
  generation: 'id name names abilities main_region moves pokemon_species types version_groups'.split(' '),
  pokemon: (
    'id name abilities base_experience cries forms game_indices height held_items is_default moves order ' +
    'location_area_encounters past_abilities past_stats past_types species sprites stats types weight'
  ).split(' '),
};

export async function recognises(document: Document): Promise<boolean> {
  if (!document.looksLikeJson() || !/api\\?\/v2\\?\//.test(document.head())) return false;
  try {
    return kindOf(document.json()) !== undefined;
  } catch {
    // A damaged reply is still this source's, and `parse` says what is wrong with it.
    return true;
  }
}

export async function parse(document: Document, findings: Findings): Promise<void> {
  const reply = readReply(document);
  if (reply.kind === 'pokemon-list') parsePage(reply.body, String(document.context.today), findings);
  if (reply.kind === 'generation-list') parseGenerationList(reply.body, findings);
  if (reply.kind === 'generation') parseGeneration(reply.body, findings);
  if (reply.kind === 'pokemon') parsePokemon(reply.body, findings);
}

/** What an entry of any list has besides its id. */
function entryFields(
  page: Page,
  item: unknown,
  findings: Findings,
): { name?: string; other_columns?: string } {
  const link = linkSchema.safeParse(item).data;
  return { name: link?.name, other_columns: otherColumns({ ...page, ...link }, knownFields.entry, findings) };
}

function parsePage(page: Page, today: IsoDate, findings: Findings): void {
  for (const [index, item] of page.results.entries()) {
    const key = { extract_date: today, list_size: page.count, pokemon_id: idIn(item, 'pokemon') };
    findings.add(listEntries, index + 1, { ...key, ...entryFields(page, item, findings) }, () =>
      JSON.stringify(item),
    );
  }
}

function parseGenerationList(page: Page, findings: Findings): void {
  for (const [index, item] of page.results.entries()) {
    const record = { generation: idIn(item, 'generation'), ...entryFields(page, item, findings) };
    findings.add(generations, index + 1, record, () => JSON.stringify(item));
  }
}

function parseGeneration(generation: Generation, findings: Findings): void {
  const other_columns = otherColumns(generation, knownFields.generation, findings);
  for (const [index, item] of generation.pokemon_species.entries()) {
    const record = {
      species_id: idIn(item, 'pokemon-species'),
      name: linkSchema.safeParse(item).data?.name,
      generation: generation.id,
      main_region: generation.main_region?.name,
      other_columns,
    };
    findings.add(generationSpecies, index + 1, record, () => JSON.stringify(item));
  }
}

function parsePokemon(pokemon: Pokemon, findings: Findings): void {
  const integer = (column: string, value: unknown): number | undefined => {
    if (value === undefined || value === null) return undefined;
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const number = readInteger(text);
    if (number === undefined) findings.badValues.push({ line: 1, column, text });
    return number;
  };
  const baseStat = (name: string): number | undefined =>
    integer(name, pokemon.stats.find(({ stat }) => stat.name === name)?.base_stat);
  const typeIn = (slot: number): string | undefined =>
    pokemon.types.find((entry) => entry.slot === slot)?.type.name;

  findings.add(details, 1, {
    pokemon_id: pokemon.id,
    name: pokemon.name,
    species_id: idIn(pokemon.species, 'pokemon-species'),
    is_default: pokemon.is_default,
    height: integer('height', pokemon.height),
    weight: integer('weight', pokemon.weight),
    base_experience: integer('base_experience', pokemon.base_experience),
    primary_type: typeIn(1),
    secondary_type: typeIn(2),
    hp: baseStat('hp'),
    attack: baseStat('attack'),
    defense: baseStat('defense'),
    special_attack: baseStat('special-attack'),
    special_defense: baseStat('special-defense'),
    speed: baseStat('speed'),
    other_columns: otherColumns(pokemon, knownFields.pokemon, findings),
  });
}
