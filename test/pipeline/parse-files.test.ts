import { expect, it, vi } from 'vitest';
import { parseFile } from '../../lib/pipeline/parse-file.ts';
import { filesPerThread, parseFiles } from '../../lib/pipeline/parse-files.ts';
import { sources } from '../../lib/sources/index.ts';
import { TestLake } from '../support/lake.ts';
import { resultsFile, roundRobin } from '../support/results-file.ts';

it('gives the same files in the same order when threads share the work', async () => {
  const source = sources.find(({ name }) => name === 'football-data-uk');
  const seasons = Array.from({ length: 2 * filesPerThread }, (_, index) =>
    Buffer.from(resultsFile(roundRobin({ start: `${1920 + index}-08-13` }))),
  );
  const [page, missing] = [Buffer.from('<html>'), undefined];
  const raw = [page, page, missing, missing, ...seasons];
  const arrivals = raw.map((_, index) => ({ rawFile: String(index), origin: `${index}.csv` }));
  const lake = { store: { get: async (key) => raw[key] }, log: { progress() {} } };

  const files = await parseFiles(lake, source, arrivals);

  expect(files).toEqual(
    await Promise.all(arrivals.map((each, index) => parseFile(source, each, raw[index]))),
  );
  expect(files.filter(({ refusal }) => refusal)).toHaveLength(4);
  expect(files.at(-2).copies[0].dataset).toBe(source.datasets[0]);
});

it('parses a file once, however often it is queued', async () => {
  const parse = vi.spyOn(
    sources.find(({ name }) => name === 'football-data-uk'),
    'parse',
  );
  const text = resultsFile(roundRobin());
  const run = await new TestLake().ingest(
    { 'a.csv': text, 'b.csv': text, 'c.csv': text },
    { select: ['silver.competitions'] },
  );
  expect(run.files).toMatchObject({ loaded: 1, unchanged: 2 });
  expect(parse).toHaveBeenCalledOnce();
});
