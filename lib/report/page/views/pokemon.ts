import * as Plot from '@observablehq/plot';
import { groupBy } from '../../../base/collections.ts';
import type { RowOf } from '../../queries.ts';
import { upright } from '../bars.ts';
import { chartCard, colours } from '../chart.ts';
import { rowsOf } from '../data.ts';
import type { Child } from '../dom.ts';
import { whole } from '../format.ts';
import { card, figures, heading, missing, row } from '../parts.ts';

type Pokemon = RowOf<'pokemon'>;

function byGeneration(species: Pokemon[]): HTMLElement {
  const generations = [...groupBy(species, (item) => item.generation)].map(([generation, members]) => ({
    name: whole(generation),
    value: members.length,
  }));
  return chartCard({
    title: 'Species by generation',
    note: 'Each species counts once, in the generation in which it first appeared.',
    rows: generations,
    columns: [
      { title: 'Generation', kind: 'name', cell: (item) => item.name },
      { title: 'Species', cell: (item) => whole(item.value) },
    ],
    plot: (width) => upright(generations, whole, width),
  });
}

function strength(species: Pokemon[]): HTMLElement {
  const title = 'Strength by generation';
  const note = 'The sum of the six base statistics. A dot is a species, and a bar is the median.';
  const known = species.filter((item) => item.base_stat_total !== null && item.generation !== null);
  if (known.length === 0) {
    return card(
      title,
      note,
      missing(
        'Statistics are fetched once sources.pokeapi.details is true in the configuration.',
        'pitchlake run --source pokeapi',
      ),
    );
  }
  const point = { x: 'generation', y: 'base_stat_total' };
  const tip = (item: Pokemon): string => `${item.pokemon_name}: ${item.base_stat_total}`;
  return chartCard({
    title,
    note,
    rows: known,
    columns: [
      { title: 'Species', kind: 'name', cell: (item) => item.pokemon_name },
      { title: 'Type', kind: 'text', cell: (item) => item.primary_type },
      { title: 'Generation', cell: (item) => whole(item.generation) },
      { title: 'Total', cell: (item) => whole(item.base_stat_total) },
    ],
    plot: () => ({
      height: 250,
      marginTop: 8,
      x: { type: 'band', padding: 0.4 },
      y: { grid: true, ticks: 5, nice: true },
      marks: [
        Plot.dot(known, { ...point, fill: colours.violet, fillOpacity: 0.35, r: 3.5, title: tip, tip: true }),
        Plot.tickY(known, Plot.groupX({ y: 'median' }, { ...point, stroke: colours.ink, strokeWidth: 2 })),
      ],
    }),
  });
}

export function pokemon(): Child[] {
  const top = heading('PokeAPI', 'Pokémon by generation');
  const everyForm = rowsOf('pokemon');
  if (everyForm.length === 0)
    return [top, missing('This source is off until you ask for it.', 'pitchlake run --source pokeapi')];
  const species = everyForm.filter((item) => item.is_default_form);
  return [
    top,
    figures({
      Species: whole(species.length),
      'Other forms': whole(everyForm.length - species.length),
      Generations: whole(new Set(species.flatMap((item) => item.generation ?? [])).size),
    }),
    row(byGeneration(species), strength(species)),
  ];
}
