import { mkdir, mkdtemp, rm, symlink, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { readUserFiles, unpack } from '../../lib/input/user-files.ts';

const megabyte = 1024 * 1024;
const bytesOf = (content) => Buffer.from(content);

function zipOf(files, options = {}) {
  const entries = Object.entries(files).map(([name, content]) => [name, bytesOf(content)]);
  return bytesOf(zipSync(Object.fromEntries(entries), options));
}

/** An archive of one small file whose directory claims another size for it. */
function zipClaiming(size) {
  const zip = zipOf({ 'a.csv': 'x'.repeat(1000) });
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

/** Each file's text or problem, by its origin. */
async function outcomes(files, nameOf = (origin) => origin) {
  const found = {};
  for await (const file of files) found[nameOf(file.origin)] = file.problem ?? file.bytes.toString();
  return found;
}

function unpacked(bytes, allowance?) {
  const file = { origin: 'in', isNamed: true, size: bytes.length, read: async () => bytes };
  return outcomes(unpack(file, 0, allowance));
}

describe('an archive', () => {
  it('gives its files by name, through gzip and inner archives, without the hidden ones', async () => {
    const zip = zipOf({
      'b.csv.gz': gzipSync('b'),
      'a/época.csv': 'a',
      'c.zip': zipOf({ 'd.csv': 'd' }),
      '__MACOSX/._a.csv': 'x',
      '.DS_Store': 'x',
      '~$open.xlsx': 'x',
    });
    expect(Object.entries(await unpacked(zip))).toEqual([
      ['in/a/época.csv', 'a'],
      ['in/b.csv.gz', 'b'],
      ['in/c.zip/d.csv', 'd'],
    ]);
  });

  it.each(['xlsx', 'ods'] as const)('is not taken for the %s workbook that it holds', async (bookType) => {
    const book = write(utils.book_new(utils.aoa_to_sheet([['a']])), { type: 'buffer', bookType });
    const zip = zipOf({ book, 'b.csv': 'b' }, { level: 0 });
    expect(Object.keys(await unpacked(zip))).toEqual(['in/b.csv', 'in/book']);
  });

  it('reads a name that climbs out of it as only a name', async () => {
    expect(await unpacked(zipOf({ '../../a.csv': 'a' }))).toEqual({ 'in/../../a.csv': 'a' });
  });

  it('refuses a file whose bytes were changed, and gives the others', async () => {
    const zip = zipOf({ 'a.csv': 'score,1', 'b.csv': 'b' }, { level: 0 });
    zip.write('score,7', zip.indexOf('score,1'));
    expect(await unpacked(zip)).toEqual({ 'in/a.csv': expect.stringMatching(/damaged/), 'in/b.csv': 'b' });
  });

  it.each([
    ['a cut zip', () => zipOf({ 'a.csv': 'a' }).subarray(0, 40), /damaged/],
    ['a cut gzip', () => gzipSync('a'.repeat(99)).subarray(0, 15), /gzip data is damaged/],
    ['a file over 256 MB', () => zipClaiming(257 * megabyte), /limit of 256 MB/],
    ['more than 1 GB in all', () => zipClaiming(1025 * megabyte), /limit of 1 GB/],
    ['a file larger than it claims', () => zipClaiming(10), /damaged/],
    ['a gzip over 256 MB', () => Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(megabyte)))), /256 MB/],
    ['four archives deep', () => [1, 2, 3, 4].reduce((inner) => zipOf({ inner }), bytesOf('a')), /inside 3/],
  ])('refuses %s and says why', async (_name, make, reason) => {
    expect(Object.values(await unpacked(make()))).toEqual([expect.stringMatching(reason)]);
  });

  it('counts inner gzip files against what it may unpack to, and stops there', async () => {
    const inner = gzipSync('x'.repeat(600));
    const found = await unpacked(zipOf({ a: inner, b: inner, c: inner }), { bytes: 1000 });
    expect(found).toEqual({ 'in/a': 'x'.repeat(600), 'in/b': expect.stringMatching(/limit of 1 GB/) });
  });

  it('never gives changed content, whichever byte is damaged', async () => {
    const content = 'Div,Date\n'.repeat(20);
    const zip = zipOf({ 'a.csv': content });
    const damage = fc.tuple(fc.integer({ min: 4, max: zip.length - 1 }), fc.integer({ min: 1, max: 255 }));
    await fc.assert(
      fc.asyncProperty(damage, async ([position, flip]) => {
        const damaged = bytesOf(zip.map((byte, index) => (index === position ? byte ^ flip : byte)));
        for (const outcome of Object.values(await unpacked(damaged))) {
          if (outcome !== content) expect(outcome).toMatch(/damaged|limit/);
        }
      }),
      { seed: 8, numRuns: 200 },
    );
  });
});

describe('a folder', () => {
  let folder: string;
  beforeEach(async () => {
    folder = await mkdtemp(join(tmpdir(), 'pitchlake-'));
  });
  afterEach(() => rm(folder, { recursive: true }));

  async function put(...names) {
    for (const name of names) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), name);
    }
  }

  function read(names, skipped: string[] = []) {
    const inFolder = (name) => join(folder, name);
    return outcomes(readUserFiles(names.map(inFolder), skipped.map(inFolder)), (path) =>
      relative(folder, path),
    );
  }

  it('is read by name, without hidden files, skipped folders or loops', async () => {
    await put('b.csv', 'a/c.csv', '.git/config', 'lake/raw');
    await symlink(folder, join(folder, 'a', 'loop'));
    expect(Object.keys(await read(['.'], ['lake']))).toEqual(['a/c.csv', 'b.csv']);
  });

  it('names a missing file and one over 256 MB, and reads the rest', async () => {
    await put('huge.csv', 'good.csv');
    await truncate(join(folder, 'huge.csv'), 256 * megabyte + 1);
    expect(await read(['gone.csv', 'huge.csv', 'good.csv'])).toEqual({
      'gone.csv': 'it does not exist',
      'huge.csv': 'it is larger than the limit of 256 MB a file',
      'good.csv': 'good.csv',
    });
  });
});
