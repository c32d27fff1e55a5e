import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { parseConfig } from '../../lib/config/load.ts';
import { sampleConfig } from '../../lib/config/sample.ts';
import { isEnabled } from '../../lib/pipeline/plan.ts';
import { sources } from '../../lib/sources/index.ts';

const enabledIn = (config, hasSecret = false) =>
  sources
    .filter((source) => isEnabled(source, config, hasSecret))
    .map(({ name }) => name)
    .sort();

it('turns on the sources that need nothing, and football-data-org once it has a token', () => {
  expect(enabledIn(parseConfig(undefined))).toEqual(['bcb', 'football-data-uk']);
  expect(enabledIn(parseConfig(undefined), true)).toEqual(['bcb', 'football-data-org', 'football-data-uk']);
});

it('reads the file that init writes as it reads no file', () => {
  const sample = parseConfig(parse(sampleConfig));
  expect(enabledIn(sample)).toEqual(enabledIn(parseConfig({})));
  expect(sample.sources['football-data-uk']).toEqual(parseConfig({}).sources['football-data-uk']);
});

it("lays an environment's overrides over the rest", () => {
  const content = {
    schedule: { time: '07:30' },
    sources: { 'football-data-uk': { seasons: ['2023-24'], competitions: ['italy-serie-a'] } },
    environments: { prod: { sources: { 'football-data-uk': { competitions: ['spain-la-liga'] } } } },
  };
  expect(parseConfig(content, 'prod')).toMatchObject({
    schedule: { time: '07:30', timeZone: 'America/Sao_Paulo' },
    sources: { 'football-data-uk': { seasons: ['2023/2024'], competitions: ['spain-la-liga'] } },
  });
  expect(parseConfig(content, 'dev').sources['football-data-uk'].competitions).toEqual(['italy-serie-a']);
});

it.each([
  [{ sorces: {} }, /unknown key "sorces". Did you mean "sources"/],
  [{ sources: { 'football-data-uk': { season: [] } } }, /football-data-uk.*Did you mean "seasons"/],
  [
    { sources: { 'football-data-uk': { competitions: ['england-premier-leage'] } } },
    /Did you mean "england-premier-league"/,
  ],
  [{ sources: { 'football-data-uk': { seasons: ['2023/2025'] } } }, /not a season/],
  [{ schedule: { timeZone: 'Mars/Olympus' } }, /schedule.timeZone/],
  [{ environments: { prod: { alert: {} } } }, /environments.prod.*Did you mean "alerts"/],
  [{ teamAliases: [{ country: 'Spain' }] }, /either "same" or "different"/],
])('names the mistake in %j', (content, message) => {
  expect(() => parseConfig(content)).toThrow(message);
});
