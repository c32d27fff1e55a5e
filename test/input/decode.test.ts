import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode } from '../../lib/input/decode.ts';

const text = 'Time;Preço\r\nSão Bento’s;5 €\r\n';
const utf16le = (value) => Buffer.from(value, 'utf16le');
const windows1252 = (value) => Buffer.from(value.replaceAll('’', '\x92').replaceAll('€', '\x80'), 'latin1');

const unicodeEncodings = {
  'UTF-8': (value) => Buffer.from(value),
  'UTF-8 with a mark': (value) => Buffer.from(`\ufeff${value}`),
  'UTF-16LE': utf16le,
  'UTF-16LE with a mark': (value) => utf16le(`\ufeff${value}`),
  'UTF-16BE': (value) => utf16le(value).swap16(),
  'UTF-16BE with a mark': (value) => utf16le(`\ufeff${value}`).swap16(),
};

describe('decode', () => {
  it.each(Object.entries(unicodeEncodings))('reads any text in %s', (_name, encode) => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (rest) => {
        expect(decode(encode(text + rest))).toBe(text + rest);
      }),
      { seed: 1 },
    );
  });

  it('reads Windows-1252, with the signs that Latin-1 lacks', () => {
    expect(decode(windows1252(text))).toBe(text);
  });

  it('keeps a Windows-1252 accent that is the last byte and the only one', () => {
    expect(decode(windows1252('Team\nSanta Fé'))).toBe('Team\nSanta Fé');
  });

  it('does not take a capital accent before an apostrophe for UTF-8', () => {
    expect(decode(windows1252('JOSÉ’S;Leão\n'))).toBe('JOSÉ’S;Leão\n');
  });

  it.each([
    ['UTF-8 above Windows-1252', [Buffer.from(text), windows1252(text)], text + text],
    ['Windows-1252 above UTF-8', [windows1252(text), Buffer.from(text)], text + text],
    ['a marked file with a stray byte', [Buffer.from('\ufeffŁódź '), windows1252('é\n')], 'Łódź é\n'],
  ])('reads both parts of %s', (_name, parts, expected) => {
    expect(decode(Buffer.concat(parts))).toBe(expected);
  });

  it('drops the half character of a UTF-8 file that was cut', () => {
    expect(decode(Buffer.from('São Joã').subarray(0, -1))).toBe('São Jo');
  });

  it('gives well-formed text for any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => decode(bytes).isWellFormed()),
      { seed: 2, numRuns: 500 },
    );
  });
});
