import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { demoSources } from '../../lib/demo/index.ts';
import { serveDemo, writeDemoFiles } from '../../lib/demo/serve.ts';
import { demoToday } from '../../lib/demo/world.ts';
import { sources } from '../../lib/sources/index.ts';
import { cli } from '../support/cli.ts';
import { scratchFolder, TestLake, writeFiles } from '../support/lake.ts';
import { Reader } from './browser.ts';

const sections = ['league', 'team', 'forecasts', 'odds', 'world-cup', 'economy', 'pokemon', 'pipeline'];
const markup = '</script><img src=x onerror=alert(1)>';

/** Small enough to work out by hand. The last match has no xG. */
const scottishResults = `Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HxG,AxG
SC0,05/09/2026,<script>,${markup},3,0,H,1.5,0.5
SC0,12/09/2026,Glenmoor,<script>,1,1,D,1.0,0.9
SC0,19/09/2026,${markup},Glenmoor,2,1,H,2.2,0.4
SC0,26/09/2026,<script>,Glenmoor,0,2,A,,
`;
const scotland = 'competition=scotland-premiership';

let reader: Reader;
beforeAll(async () => {
  reader = await Reader.start();
});
afterEach(() => expect(reader.mishaps.splice(0)).toEqual([]));
afterAll(() => reader?.browser.close());

async function reportOf(lake) {
  const { code, stdout, stderr } = await cli(['report', '--lake', lake.folder]);
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

describe('the report of a lake with data', () => {
  let lake: TestLake;
  let file: string;

  beforeAll(async () => {
    // Scraping takes long, and adds no section.
    const demo = await serveDemo(
      demoToday,
      demoSources.filter(({ name }) => name !== 'flashscore'),
    );
    const pointsAdjustments = [
      { competition: 'scotland-premiership', season: '2026/2027', team: 'Glenmoor', points: -2 },
    ];
    lake = new TestLake({ ...demo.config, pointsAdjustments });
    const paths = [...(await writeDemoFiles(scratchFolder())), ...writeFiles({ 'SC0.csv': scottishResults })];
    const { failures } = await lake
      .run({ today: demoToday, sources: demo.sources, secrets: demo.secrets, paths })
      .finally(demo.close);
    expect(failures).toEqual([]);
    file = await reportOf(lake);
  });

  it('shows the table with adjusted points and form, and names as plain text', async () => {
    await reader.open(file, `league?${scotland}`);
    expect(await reader.rows('Table')).toEqual([
      ['1', '<script>', '3', '1', '1', '1', '4–3', '+1', '4', 'WDL'],
      ['2', markup, '2', '1', '0', '1', '2–4', '−2', '3', 'LW'],
      ['3', 'Glenmoor', '3', '1', '1', '1', '4–3', '+1', '(−2) 2', 'DLW'],
    ]);
    expect(await reader.figures()).toEqual({
      Matches: '4',
      'Goals a match': '2.50',
      'Home wins': '50%',
      Draws: '25%',
      'Away wins': '25%',
    });
    expect(await reader.texts('.chart text')).toContain('<script>');
    expect(await reader.texts('img')).toEqual([]);
  });

  it("gives each of a season's charts its numbers", async () => {
    await reader.open(file, `league?${scotland}`);
    expect(await reader.rows('Points over the rounds')).toContainEqual(['Glenmoor', '1, 1, 4']);
    expect(await reader.rows('Attack against defence')).toContainEqual([markup, '1.00', '2.00']);
    expect(await reader.rows('Home advantage')).toContainEqual(['Glenmoor', '1.00', '1.50', '−0.50']);
    // Glenmoor's two goals in the match without xG are left out.
    expect(await reader.rows('Goals against xG')).toContainEqual(['Glenmoor', '2', '2', '1.4']);
  });

  it("leads from the table to a team's matches, rating and head-to-head records, and back", async () => {
    await reader.open(file, `league?${scotland}`);
    await reader.follow((page) => page.click('tbody a'));
    expect(await reader.texts('h1')).toEqual(['<script>']);
    expect(await reader.rows('Matches')).toEqual([
      ['26 Sept 2026', 'Glenmoor', 'Home', '–', '0–2 L'],
      ['12 Sept 2026', 'Glenmoor', 'Away', '0.90 – 1.00', '1–1 D'],
      ['5 Sept 2026', markup, 'Home', '1.50 – 0.50', '3–0 W'],
    ]);
    expect(await reader.rows('Head to head')).toEqual([
      ['Glenmoor', '2', '011', '1–3', '26 Sept 2026'],
      [markup, '1', '100', '3–0', '5 Sept 2026'],
    ]);
    const rating = await lake.value(
      "select away_rating from gold.ml_features_matches where competition_id = 'scotland-premiership' and match_date = date '2026-09-12'",
    );
    expect((await reader.rows('Rating'))[1]).toEqual(['12 Sept 2026', `+${rating.toFixed(2)}`]);

    await reader.follow((page) => page.evaluate(() => history.back()));
    expect(await reader.texts('h1')).toEqual(['Premiership']);
  });

  it('can be worked by keyboard alone', async () => {
    const { keyboard } = reader.page;
    const focused = () =>
      reader.page.evaluate(() => document.activeElement.id || document.activeElement.textContent);
    const tabTo = async (target) => {
      for (let presses = 0; presses < 20 && (await focused()) !== target; presses++)
        await keyboard.press('Tab');
      expect(await focused()).toBe(target);
    };
    await reader.open(file, '');
    await tabTo('choose-season');
    await reader.follow(() => keyboard.press('ArrowDown'));
    expect(await reader.texts('.eyebrow')).toEqual(['England · 2025/2026']);
    expect(await focused()).toBe('choose-season');

    const [{ team }] = await lake.named('league-table', {
      competition: 'england-premier-league',
      season: '2025/2026',
    });
    await tabTo(team);
    await reader.follow(() => keyboard.press('Enter'));
    expect(await reader.texts('h1:focus')).toEqual([team]);
    expect(await reader.figures()).toMatchObject({ Place: '1 of 10' });
  });

  it('names every team at the point under the pointer', async () => {
    await reader.open(file, `league?${scotland}`);
    await reader.page.hover('.chart circle');
    await reader.page.waitForSelector('::-p-text(4 points from 3 played)');
    expect((await reader.texts('.chart tspan')).join()).toMatch(/<script>.*Glenmoor/);
  });

  it('agrees with the lake on the odds, over all seasons and in one', async () => {
    for (const choice of [{}, { season: '2025/2026' }]) {
      await reader.open(file, `odds?${new URLSearchParams(choice)}`);
      const rates = await lake.named('odds-hit-rate', choice);
      const total = rates.pop();
      expect(await reader.figures()).toMatchObject({
        'Matches with odds': String(total.matches),
        'Favourite won': `${total.hit_rate_pct.toFixed(1)}%`,
        'Mean chance given to the result': `${total.weighted_accuracy_pct.toFixed(1)}%`,
      });
      const shown = (await reader.rows('Hit rate by league')).map(([league, , rate]) => [league, rate]);
      expect(shown.sort()).toEqual(
        rates.map((row) => [row.championship, `${row.hit_rate_pct.toFixed(1)}%`]).sort(),
      );
    }
  });

  it("lists the next round's fixtures, and scores a model on the matches that the market priced", async () => {
    await reader.open(file, 'forecasts?competition=spain-la-liga');
    const days = (await reader.rows('Coming fixtures')).map(([day]) => day);
    expect(days).toEqual([...Array(3).fill('Sat 12 Dec'), ...Array(2).fill('Sun 13 Dec')]);

    await reader.open(file, 'forecasts');
    const [expected] = await lake.query(`
      select count(*) as matches, avg((power(own.home_probability - (result = 'H')::int, 2) + power(own.away_probability - (result = 'A')::int, 2)) / 2) as rps
      from gold.fact_match_predictions as own
      join gold.fact_match_odds using (match_id)
      where model = 'dixon-coles' and closing_home_probability is not null and result is not null`);
    const shown = (await reader.rows('The models’ record')).find(([model]) =>
      model.startsWith('dixon-coles'),
    );
    expect(shown.slice(1, 3)).toEqual([String(expected.matches), expected.rps.toFixed(4)]);
  });

  it('agrees with the lake on the World Cup, the economy and Pokémon', async () => {
    const figureOf = async (address, label) => {
      await reader.open(file, address);
      return (await reader.figures())[label];
    };
    const goals = await lake.value('select sum(goals) from gold.world_cup_players');
    expect(await figureOf('world-cup?by=league', 'League goals')).toBe(String(goals));
    const price = await lake.value('select max_by(boi_gordo_brl, month_date) from gold.economy_monthly');
    expect(await figureOf('economy', 'Cattle price')).toBe(`R$ ${price.toFixed(2)}`);
    const species = await lake.value('select count(*) from gold.pokemon_dashboard where is_default_form');
    expect(await figureOf('pokemon', 'Species')).toBe(String(species));
  });

  it('draws the whole model graph, or what leads to one table', async () => {
    await reader.open(file, 'pipeline');
    expect(await reader.rows('Model graph')).toHaveLength(lake.graph.models.length);
    await reader.follow((page) => page.select('#choose-table', 'gold.economy_monthly'));
    const upstream = lake.graph.upstreamOf(['gold.economy_monthly']).map(({ name }) => name);
    expect((await reader.rows('Model graph')).map(([name]) => name).sort()).toEqual(upstream.sort());
  });

  it("shows each source's health", async () => {
    await reader.open(file, 'pipeline');
    const statuses = Object.fromEntries(await reader.rows('Sources'));
    expect(statuses).toMatchObject({ pokeapi: 'healthy', flashscore: 'unused' });
  });

  it('credits every source', async () => {
    await reader.open(file, '');
    expect(await reader.texts('footer li')).toEqual(sources.map(({ credit }) => credit));
  });

  it('falls back to what it has when an address names something else', async () => {
    await reader.open(file, 'nowhere?competition=constructor&season=1066');
    expect(await reader.rows('Table')).not.toEqual([]);
    await reader.open(file, 'team?team=__proto__');
    expect(await reader.rows('Matches')).not.toEqual([]);
  });

  describe.each([
    ['a wide light screen', { width: 1280, scheme: 'light' }],
    ['a dark phone', { width: 360, scheme: 'dark' }],
  ])('on %s', (_, screen) => {
    it.each(sections)('%s has charts, fits the width and passes axe', async (section) => {
      await reader.open(file, section, screen);
      expect(await reader.texts('.chart svg')).not.toEqual([]);
      expect((await reader.texts('main'))[0]).not.toMatch(/NaN|undefined|null(?!_shares)/);
      expect(await reader.page.evaluate(() => document.documentElement.scrollWidth)).toBe(screen.width);
      expect(await reader.violations()).toEqual([]);
    });
  });
});

describe('the report of a lake without data', () => {
  const lake = new TestLake();
  let file: string;

  beforeAll(async () => {
    await lake.run({ select: ['gold.dim_leagues'] });
    // As in a lake that an earlier release made.
    await lake.tamper('drop table if exists gold.pokemon_dashboard');
    file = await reportOf(lake);
  });

  it.each(sections.filter((section) => section !== 'pipeline'))('says how to fill %s', async (section) => {
    await reader.open(file, section);
    expect(await reader.texts('.missing code')).toContainEqual(expect.stringMatching(/^pitchlake run/));
  });

  it("goes in the lake's folder, or where --out says", async () => {
    expect(file).toBe(join(lake.folder, 'report.html'));
    const cwd = scratchFolder();
    const { stdout } = await cli(['report', '--lake', lake.folder, '--out', 'new folder/a.html'], { cwd });
    expect(stdout.trim().endsWith(join('new folder', 'a.html'))).toBe(true);
    expect(existsSync(join(cwd, 'new folder', 'a.html'))).toBe(true);
  });

  it('names a place that cannot be written, and a lake that is not there', async () => {
    const folder = scratchFolder();
    expect(await cli(['report', '--lake', lake.folder, '--out', folder])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Cannot write the report to ${folder}`),
    });
    expect(await cli(['report', '--lake', folder])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('There is no lake'),
    });
  });
});
