import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { readCsv } from '../../lib/input/csv.ts';

const cellsOf = (text) => readCsv(text).rows.map((row) => row.cells);
const linesOf = (text) => readCsv(text).rows.map((row) => row.line);

describe('readCsv', () => {
  it.each([
    ['commas', 'a,b\nx,"1,5"\n'],
    ['semicolons', 'a;b\nx;1,5\n'],
    ['tabs', 'a\tb\nx\t1,5\n'],
    ['bars', 'a|b\nx|1,5\n'],
    ['Windows line ends', 'a;b\r\nx;1,5\r\n'],
    ['old Mac line ends', 'a;b\rx;1,5\r'],
    ['doubled carriage returns', 'a;b\r\r\nx;1,5\r\r\n'],
    ['blank rows', '\na;b\n;\n  \nx;1,5\n;;\n'],
    ["Excel's separator line", 'sep=;\na;b\nx;1,5\n'],
    ['more titles than rows', 'Prices\nIn reais, by month, in cash, net, of tax\nSource: us\na;b\nx;1,5\n'],
    ['a title with another separator', 'Cattle | prices; monthly\na,b\nx,"1,5"\n'],
  ])('reads a table with %s', (_name, text) => {
    expect(cellsOf(text).slice(-2)).toEqual([
      ['a', 'b'],
      ['x', '1,5'],
    ]);
  });

  it('is not misled by a semicolon in the last row', () => {
    expect(cellsOf('a,b\nx,y\nz,late; wet\n').at(-1)).toEqual(['z', 'late; wet']);
  });

  it.each([
    ['blank lines', 'a,b\n\n\nx,y\n', [1, 4]],
    ['blank lines on an old Mac', 'a,b\r\r\rx,y\r', [1, 4]],
    ['doubled carriage returns', 'a,b\r\r\nx,y\r\r\n', [1, 2]],
    ['a line break in a cell', 'a,b\n"x\ny",z\nv,w\n', [1, 2, 4]],
  ])('numbers rows as an editor does after %s', (_name, text, lines) => {
    expect(linesOf(text)).toEqual(lines);
  });

  it('lets a stray quote spoil only its own row', () => {
    expect(cellsOf('a,b\n"x,y\nv,w\n')).toEqual([['a', 'b'], ['x,y'], ['v', 'w']]);
  });

  it('tells whether the last line has its end', () => {
    expect(readCsv('a,b\nx,y').hasOpenEnd).toBe(true);
    expect(readCsv('a,b\rx,y\r').hasOpenEnd).toBe(false);
  });

  it('reads back any table, whatever its separator and line ends', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1é ,"\n') }).map((text) => `x${text}`);
    const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { maxLength: 8 });
    const options = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      newline: fc.constantFrom('\n', '\r\n', '\r'),
      quotes: fc.boolean(),
    });
    fc.assert(
      fc.property(rows, options, (body, format) => {
        const table = [['one', 'two', 'three'], ...body];
        expect(cellsOf(Papa.unparse(table, format))).toEqual(table);
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});
