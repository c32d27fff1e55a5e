import { z } from 'zod';
import { defineDataset, field } from '../dataset.ts';

const other_columns = field.string('Any fields that the API has added, as a JSON object.');

export const listEntries = defineDataset({
  name: 'pokeapi_list',
  description: "An entry of PokeAPI's list of Pokémon, as it stood on one day.",
  schema: z.object({
    extract_date: field.date('The day of the run that read the list.'),
    list_size: field.integer('The field "count": how many entries all the pages have together.'),
    pokemon_id: field.integer("The number at the end of the entry's URL."),
    name: field.string('Name of the Pokémon or form.'),
    other_columns,
  }),
  // With the size, so that pages from before and after the list grew are never taken for one list.
  scope: ['extract_date', 'list_size'],
  key: ['pokemon_id'],
  retires: 'never',
});

export const generations = defineDataset({
  name: 'pokeapi_generations',
  description: "An entry of PokeAPI's list of generations.",
  schema: z.object({
    generation: field.integer("The number at the end of the entry's URL."),
    name: field.string('Name of the generation, such as generation-ix.'),
    other_columns,
  }),
  scope: [],
  key: ['generation'],
  retires: 'never',
});

export const generationSpecies = defineDataset({
  name: 'pokeapi_generation_species',
  description: 'A species, and the generation that PokeAPI lists it under.',
  schema: z.object({
    species_id: field.integer("The number at the end of the species' URL."),
    name: field.string('Name of the species.'),
    generation: field.integer('Number of the generation.'),
    main_region: field.string("Name of the generation's main region."),
    other_columns,
  }),
  scope: [],
  key: ['species_id'],
  retires: 'never',
});

export const details = defineDataset({
  name: 'pokeapi_details',
  description: "PokeAPI's reply about one Pokémon or form. Its moves, abilities and pictures stay in raw.",
  schema: z.object({
    pokemon_id: field.integer('The field "id".'),
    name: field.string('Name of the Pokémon or form.'),
    species_id: field.integer("The number at the end of the species' URL."),
    is_default: field.boolean("Whether it is its species' usual form."),
    height: field.integer('In decimetres.'),
    weight: field.integer('In hectograms.'),
    base_experience: field.integer('Experience gained by defeating it.'),
    primary_type: field.string('The type in slot 1.'),
    secondary_type: field.string('The type in slot 2.'),
    hp: field.integer('Base hit points.'),
    attack: field.integer('Base attack.'),
    defense: field.integer('Base defense.'),
    special_attack: field.integer('Base special attack.'),
    special_defense: field.integer('Base special defense.'),
    speed: field.integer('Base speed.'),
    other_columns,
  }),
  scope: [],
  key: ['pokemon_id'],
  retires: 'never',
});
