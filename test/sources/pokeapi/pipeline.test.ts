import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { pageOf, pokeapiSite } from '../../../lib/demo/pokeapi.ts';
import { serve } from '../../../lib/demo/site.ts';
import { TestLake } from '../../support/lake.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';

const select = ['gold.pokemon_dashboard', 'gold.pokemon_daily_stats', 'gold.pokemon_metrics'];
const species = (id) => ({ id, name: `creature-${id}`, speciesId: id, generation: id <= 400 ? 1 : 2 });
const form = { id: 10001, name: 'creature-mega', speciesId: 401, generation: 2 };

/** A lake that fetches from a site of its own, for the tests of one `describe`. */
function lakeOn(respond, settings = {}) {
  const lake = new TestLake();
  let site: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    site = await serve(respond);
    lake.configure({ sources: { pokeapi: { baseUrl: site.baseUrl, requestsPerMinute: 1e6, ...settings } } });
  });
  afterAll(() => site.close());
  const run = async (today) => {
    const summary = await lake.run({ sources: ['pokeapi'], today, select });
    return { ...summary, requests: site.requests.splice(0) };
  };
  return { lake, run };
}

async function countsByDay(lake) {
  const rows = await lake.query('select extract_date, pokemon_count from gold.pokemon_daily_stats');
  return Object.fromEntries(rows.map((row) => [row.extract_date, row.pokemon_count]));
}

describe('the list of Pokémon', () => {
  const creatures = [...Array.from({ length: 600 }, (_, index) => species(index + 1)), form];
  let secondPage: object | undefined;
  const { lake, run } = lakeOn(
    (url, headers) =>
      (url.searchParams.get('offset') === '500' && secondPage) || pokeapiSite(creatures)(url, headers),
  );

  it('is read page by page, with each species in its generation', async () => {
    expect(await run('2026-03-01')).toMatchObject({ status: 'succeeded', warnings: [] });
    const sql = `select generation, is_default_form, count(*) as n from gold.pokemon_dashboard
      group by generation, is_default_form order by generation`;
    expect(await lake.query(sql)).toEqual([
      { generation: 1, is_default_form: true, n: 400 },
      { generation: 2, is_default_form: true, n: 200 },
      { generation: null, is_default_form: false, n: 1 },
    ]);
  });

  it('is an extraction on each day, though it is unchanged, and only once a day', async () => {
    expect((await run('2026-03-02')).requests).toHaveLength(2);
    expect((await run('2026-03-02')).changed).toEqual([]);
    expect(await countsByDay(lake)).toEqual({ '2026-03-01': 601, '2026-03-02': 601 });
    expect(await lake.query('select * from gold.pokemon_metrics')).toMatchObject([
      { total_pokemon: 601, total_extractions: 2 },
    ]);
  });

  it.each([
    ['fails', '2026-03-02', { status: 400, body: 'Bad Request' }],
    ['is empty', '2026-03-03', { body: '{"count":602,"next":null,"results":[]}' }],
    ['ends early', '2026-03-03', { body: '{"count":602,"results":[{"name":"a","url":"/pokemon/501/"}]}' }],
  ])('stays as it was when it has grown and a page %s', async (_name, today, reply) => {
    creatures[601] = species(601);
    secondPage = reply;
    const { status, changed } = await run(today);
    expect(status).not.toBe('succeeded');
    expect(changed.filter((table) => table.startsWith('gold.'))).toEqual([]);
  });

  it('is completed by the next run, which reads the generations again for the new species', async () => {
    secondPage = undefined;
    expect(await run('2026-03-03')).toMatchObject({ status: 'succeeded', warnings: [] });
    expect((await countsByDay(lake))['2026-03-03']).toBe(602);
    expect(await lake.value('select generation from gold.pokemon_dashboard where pokemon_id = 601')).toBe(2);
  });

  it('takes a saved list as the extraction of each day on which it is ingested, and a lone page as none', async () => {
    const list = (count) => JSON.stringify({ count, results: [{ name: 'a', url: '/api/v2/pokemon/1/' }] });
    await lake.ingest({ 'list.json': list(1) }, { today: '2026-02-01', select });
    await lake.ingest({ 'list.json': list(1) }, { today: '2026-02-02', select });
    const { warnings } = await lake.ingest({ 'page.json': list(2) }, { today: '2026-04-01', select });
    expect(warnings).toEqual([expect.stringMatching(/2026-04-01 has 1 of 2 entries/)]);
    expect(await countsByDay(lake)).toMatchObject({ '2026-02-01': 1, '2026-02-02': 1 });
    expect(await lake.value('select count(*) from gold.pokemon_dashboard')).toBe(602);
  });

  it('is rebuilt from raw with the same days', async () => {
    const before = await lake.contents('gold.pokemon');
    await lake.run({ isFullRefresh: true, today: '2027-01-01', select });
    expect(await lake.contents('gold.pokemon')).toEqual(before);
  });
});

describe('the details of Pokémon', () => {
  const faults = new Map([
    ['/api/v2/pokemon/2/', { status: 404, body: 'Not Found' }],
    ['/api/v2/pokemon/3/', { body: '<html>' }],
  ]);
  const site = pokeapiSite([...[1, 2, 3, 401].map(species), form]);
  const { lake, run } = lakeOn((url, headers) => faults.get(url.pathname) ?? site(url, headers), {
    details: true,
  });
  const detailsAsked = async (today) =>
    (await run(today)).requests.filter((path) => /pokemon\/\d/.test(path));

  it("give a form its species' generation, and a failed one costs only its own columns", async () => {
    expect(await detailsAsked('2026-03-01')).toHaveLength(5);
    const rows = await lake.query('select * from gold.pokemon_dashboard order by pokemon_id');
    expect(rows.map((row) => row.base_stat_total !== null)).toEqual([true, false, false, true, true]);
    expect(rows.at(-1)).toMatchObject({
      generation: 2,
      species_name: 'creature-401',
      is_default_form: false,
    });
  });

  it('are fetched once: a failed one again on the next run, and a missing one after a month', async () => {
    faults.clear();
    expect(await detailsAsked('2026-03-02')).toEqual(['/api/v2/pokemon/3/']);
    expect(await detailsAsked('2026-04-01')).toEqual(['/api/v2/pokemon/2/']);
  });
});

describeWithRealData("PokeAPI's real replies", () => {
  const { lake, run } = lakeOn((url) => {
    const file = realData('pokeapi', `${url.pathname.replace(/\/$/, '')}.json`);
    if (!existsSync(file)) return undefined;
    const body = readFileSync(file, 'utf8');
    return { body: url.search ? JSON.stringify(pageOf(JSON.parse(body).results, url)) : body };
  });

  it('give 1,351 Pokémon on each of two days, and 120 species in generation 9', async () => {
    await run('2026-08-01');
    expect(await run('2026-08-02')).toMatchObject({ status: 'succeeded', warnings: [] });
    expect(await countsByDay(lake)).toEqual({ '2026-08-01': 1351, '2026-08-02': 1351 });
    expect(await lake.value('select count(*) from gold.pokemon_dashboard')).toBe(1351);
    expect(await lake.value('select count(*) from gold.pokemon_dashboard where generation = 9')).toBe(120);
  });

  it('give the expected types and statistics', async () => {
    const summary = await lake.ingest([realData('pokeapi', 'api', 'v2', 'pokemon')], { select });
    expect(summary).toMatchObject({ status: 'succeeded', warnings: [] });
    const { pokemon } = JSON.parse(readFileSync(realData('pokeapi', 'expected.json'), 'utf8'));
    expect(
      await lake.query('select * from gold.pokemon_dashboard where hp > 0 order by pokemon_id'),
    ).toMatchObject(
      Object.values(pokemon).map((one) => ({
        pokemon_name: one.name,
        is_default_form: one.is_default,
        primary_type: one.types[0],
        secondary_type: one.types[1] ?? null,
        base_stat_total: one.statTotal,
        base_experience: one.base_experience,
        weight_kg: one.weight / 10,
      })),
    );
  });
});
