import { describe, expect, it } from 'vitest';
import { Document } from '../../../lib/input/document.ts';
import { ipca } from '../../../lib/sources/bcb/datasets.ts';
import { bcb } from '../../../lib/sources/bcb/index.ts';
import { Findings } from '../../../lib/sources/findings.ts';

const january = { data: '01/01/2024', valor: '-0.25' };

async function parse(reply) {
  const findings = new Findings();
  await bcb.parse(
    new Document(Buffer.from(typeof reply === 'string' ? reply : JSON.stringify(reply)), 'x'),
    findings,
  );
  return findings;
}

describe('a reply of the central bank', () => {
  it('gives a rate for each month, and keeps a new field', async () => {
    const findings = await parse([january, { data: '01/02/2024', valor: 0, nota: 'revista' }]);
    expect(findings.recordsOf(ipca)).toEqual([
      { month_date: '2024-01-01', ipca_pct: -0.25 },
      { month_date: '2024-02-01', ipca_pct: 0, other_columns: '{"nota":"revista"}' },
    ]);
    expect([...findings.newColumns]).toEqual(['nota']);
  });

  it.each([
    [{ data: '01/02/2024', valor: '' }, 'invalid_value'],
    [{ data: '01/02/2024', valor: '-100' }, 'invalid_value'],
    [{ data: '15/02/2024', valor: '0.1' }, 'invalid_date'],
    [null, 'invalid_value'],
  ])('loses only the entry %j', async (entry, rule) => {
    const findings = await parse([january, entry]);
    expect(findings.recordsOf(ipca)).toHaveLength(1);
    expect(findings.rejected).toMatchObject([{ line: 2, rule, text: JSON.stringify(entry) }]);
  });

  it.each([
    ['a web page', '<?xml version="1.0"?><html></html>', /web page/],
    ['an error', { erro: {} }, /not a list/],
    [
      'a daily series',
      ['01', '02', '03'].map((day) => ({ data: `${day}/04/2024`, valor: '5' })),
      /not the monthly/,
    ],
  ])('is refused when it is %s', async (_name, reply, reason) => {
    await expect(parse(reply)).rejects.toThrow(reason);
  });
});
