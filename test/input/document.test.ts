import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { BadFileError } from '../../lib/base/errors.ts';
import { Document } from '../../lib/input/document.ts';

const documentOf = (content) => new Document(Buffer.from(content), 'file');

function workbookOf(sheets, bookType, settings = {}) {
  const book = { ...utils.book_new(), Workbook: { WBProps: settings } };
  for (const rows of sheets) utils.book_append_sheet(book, utils.aoa_to_sheet(rows));
  return documentOf(write(book, { type: 'buffer', bookType }));
}

describe('a workbook', () => {
  it.each(['xlsx', 'xls', 'ods'])('in %s gives every sheet as text, with its row numbers', async (type) => {
    const sheets = await workbookOf(
      [[['Título'], [], ['São Bento', null, 2.5]], [['second']]],
      type,
    ).sheets();
    expect(sheets.map((sheet) => sheet.rows)).toEqual([
      [
        { line: 1, cells: ['Título'] },
        { line: 3, cells: ['São Bento', '', '2.5'] },
      ],
      [{ line: 1, cells: ['second'] }],
    ]);
  });

  it.each([
    ['a date shown month first', { t: 'n', v: 45170, z: 'm/d/yy' }, '2023-09-01'],
    ['a date shown as a month', { t: 'n', v: 45170, z: 'mmm-yy' }, '2023-09-01'],
    ['a date and time', { t: 'n', v: 45170.8125, z: 'm/d/yy h:mm' }, '2023-09-01 19:30'],
    ['a time', { t: 'n', v: 20 / 24, z: 'h:mm' }, '20:00'],
    ['a number shown rounded', { t: 'n', v: 2.375, z: '0.0' }, '2.375'],
    ['a formula', { t: 'n', v: 3, f: '1+2' }, '3'],
    ['an error', { t: 'e', v: 0x2a }, '#N/A'],
    ['a date past the calendar', { t: 'n', v: 1e12, z: 'm/d/yy' }, '#NUM!'],
  ])('gives the value of %s', async (_name, cell, text) => {
    expect(await workbookOf([[[cell]]], 'xlsx').topRows()).toEqual([[text]]);
  });

  it('reads dates that count from 1904', async () => {
    const book = workbookOf([[[{ t: 'n', v: 45170 - 1462, z: 'm/d/yy' }]]], 'xlsx', { date1904: true });
    expect(await book.topRows()).toEqual([['2023-09-01']]);
  });

  it('is refused when it cannot be opened', async () => {
    const broken = documentOf(zipSync({ 'xl/workbook.xml': strToU8('<') }));
    await expect(broken.sheets()).rejects.toThrow(BadFileError);
  });

  it('is not assumed of every Office file', async () => {
    const thumbnails = Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(600, 1)]);
    await expect(documentOf(thumbnails).topRows()).resolves.toHaveLength(1);
  });
});

describe('JSON', () => {
  const nested = (depth) => documentOf('['.repeat(depth) + ']'.repeat(depth));

  it('may be 64 deep and no deeper', () => {
    expect(nested(64).json()).toHaveLength(1);
    expect(() => nested(65).json()).toThrow(/deeper than the limit of 64/);
    expect(() => nested(1e6).json()).toThrow(BadFileError);
  });

  it('does not count the brackets in a string', () => {
    const value = ['\\', `"${'['.repeat(100)}`];
    expect(documentOf(JSON.stringify(value)).json()).toEqual(value);
  });

  it('is refused when it is cut', () => {
    expect(() => documentOf('[{"a":').json()).toThrow(/not valid JSON/);
  });

  it('is read back from UTF-16, as PowerShell saves it', () => {
    fc.assert(
      fc.property(fc.json({ maxDepth: 4 }), (text) => {
        expect(documentOf(Buffer.from(`\ufeff${text}`, 'utf16le')).json()).toEqual(JSON.parse(text));
      }),
      { seed: 7 },
    );
  });
});

describe('a web page', () => {
  it.each([
    ['\n<!DOCTYPE html><p>', true],
    ['<?xml version="1.0"?><html>', true],
    ['<!-- proxy --><html>', true],
    ['<h1>Bad gateway</h1>', true],
    ['Div,<html>', false],
  ])('is told from data in %j', (text, isHtml) => {
    expect(documentOf(text).isHtml()).toBe(isHtml);
  });
});
