import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Document } from '../../../lib/input/document.ts';
import { prices } from '../../../lib/sources/boi-gordo/datasets.ts';
import { boiGordo } from '../../../lib/sources/boi-gordo/index.ts';
import { Findings } from '../../../lib/sources/findings.ts';

const documentOf = (content) => new Document(Buffer.from(content), 'prices');

async function parse(content) {
  const findings = new Findings();
  expect(await boiGordo.recognises(documentOf(content))).toBe(true);
  await boiGordo.parse(documentOf(content), findings);
  return {
    findings,
    prices: Object.fromEntries(findings.recordsOf(prices).map((row) => [row.period, row.price_brl])),
    rejected: findings.rejected.map(({ line, rule }) => [line, rule]),
  };
}

function workbook(rows, bookType) {
  return write(utils.book_new(utils.aoa_to_sheet(rows)), { type: 'buffer', bookType });
}

const monthCell = (serial) => ({ t: 'n', v: serial, z: 'mmm-yy' });
const titles = [['Boi | INDICADOR DO BOI GORDO CEPEA/ESALQ'], ['Nota', 'por arroba'], ['Fonte', 'Cepea']];

describe('a file of cattle prices', () => {
  it.each([
    ['semicolons', 'Data;Valor\n02/2024;201,5\n03/2024;210,25\n'],
    ['quoted commas and no last line end', 'Data,Valor\r\n02/2024,"201,50"\r\n03/2024,"210,25"'],
    ['unquoted decimal commas', 'Data,Valor\n02/2024,201,5\n03/2024,210,25\n'],
    ['ISO months and points', 'data,valor\n2024-02,201.5\n202403,210.25\n'],
    ['short month names', 'Mês;Preço (R$)\nfev/24;201,5\nmar./24;210,25\n'],
    [
      'long names in Windows-1252',
      Buffer.from('MÊS;VALOR\nFevereiro de 2024;201,5\nmarço/2024;210,25\n', 'latin1'),
    ],
    ['months turned into dates', 'Data;Valor\n01/02/2024;201,5\n01/03/2024;210,25\n'],
    ['currency signs', 'Data\tValor\n2/2024\tR$ 201,50\n3/2024\t R$210,25\n'],
    ['the dollar price first', 'Valor US$;Valor R$;Data\n40;201,5;02/2024\n41;210,25;03/2024\n'],
    ['two exports pasted', 'Data;Valor\n02/2024;201,5\nFonte: Cepea\nValor;Data\n210,25;03/2024\n'],
    [
      'text cells in .xls',
      workbook([...titles, ['Data', 'Valor'], ['02/2024', '201,50'], ['03/2024', '210,25']], 'xls'),
    ],
    [
      'date cells in .xlsx',
      workbook(
        [
          ['Data', 'Valor'],
          [monthCell(45323), 201.5],
          [monthCell(45352), 210.25],
        ],
        'xlsx',
      ),
    ],
  ])('gives the same months with %s', async (_name, content) => {
    const found = await parse(content);
    expect(found.prices).toEqual({ '2024-02': 201.5, '2024-03': 210.25 });
    expect(found.rejected).toEqual([]);
  });

  it('reads any month as Portuguese writes it', async () => {
    const formats = (['2-digit', 'short', 'long'] as const).map(
      (month) => new Intl.DateTimeFormat('pt-BR', { month, year: 'numeric', timeZone: 'UTC' }),
    );
    await fc.assert(
      fc.asyncProperty(fc.nat(600), fc.constantFrom(...formats), async (months, format) => {
        const month = new Date(Date.UTC(1997, months));
        const found = await parse(`Data;Valor\n${format.format(month)};200\n`);
        expect(found.prices).toEqual({ [month.toISOString().slice(0, 7)]: 200 });
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('keeps the days of a daily series, and its dollar prices without a report', async () => {
    const found = await parse(
      'INDICADOR DO BOI GORDO CEPEA/ESALQ;;;\n;;;\nFonte: Cepea;;;\nData;À vista R$;À vista US$;\n' +
        '31/01/2024;200,7;40,1;\n1 de fevereiro de 2024;201;40,2;\n',
    );
    expect(found.prices).toEqual({ '2024-01-31': 200.7, '2024-02-01': 201 });
    expect(found.findings.recordsOf(prices)[0].other_columns).toBe('{"À vista US$":"40,1"}');
    expect([...found.findings.newColumns]).toEqual([]);
  });

  it('reports a column that it does not know', async () => {
    const { findings } = await parse('Data;Valor;Praça\n01/2024;200;SP\n');
    expect([...findings.newColumns]).toEqual(['Praça']);
  });

  it.each([
    [';200', 'missing_key'],
    ['02/2024;', 'missing_price'],
    ['13/2024;200', 'invalid_date'],
    ['31/02/2024;200', 'invalid_date'],
    ['2024;200', 'invalid_date'],
    ['02/2024;n/d', 'invalid_price'],
    ['02/2024;0,42', 'invalid_price'],
    ['02/2024;-200', 'invalid_price'],
    ['02/2024;20150', 'invalid_price'],
    ['02/2024;201;50;1', 'invalid_price'],
  ])('rejects the row %j as %s and keeps the rest', async (row, rule) => {
    const found = await parse(`Data;Valor\n\n${row}\n01/2024;200\n`);
    expect(found).toMatchObject({ prices: { '2024-01': 200 }, rejected: [[3, rule]] });
  });

  it('rejects a row over 1 MB and keeps the rest', async () => {
    const found = await parse(`Data;Valor;Obs\n01/2024;200;${'x'.repeat(2 ** 20)}\n02/2024;201;\n`);
    expect(found).toMatchObject({ prices: { '2024-02': 201 }, rejected: [[2, 'record_too_large']] });
  });

  it('does not take the start of a price for the price when the file is cut', async () => {
    const found = await parse('Data;Valor\n01/2024;200,10\n02/2024;201,20\n03/2024;202,30\n04/2024;20');
    expect(found.rejected).toEqual([[5, 'cut_row']]);
    expect(Object.keys(found.prices)).toHaveLength(3);
  });

  it.each([
    ['days that are month first', 'Data;Valor\n01/30/2024;200\n01/31/2024;201\n', /month first/],
    ['months as US dates', 'Data;Valor\n1/1/2024;200\n2/1/2024;201\n3/1/2024;202\n', /month first/],
    [
      'another indicator',
      'INDICADOR DO MILHO ESALQ;\nData;Valor\n01/2024;60,5\n',
      /another indicator.*MILHO/,
    ],
    ['only dollars', 'INDICADOR DO BOI GORDO;\nData;À vista US$\n02/01/2024;40\n', /no header with/],
    ['two price columns', 'Data;Valor;valor\n01/2024;200;201\n', /two columns for Valor/],
  ])('is refused when it has %s', async (_name, content, reason) => {
    await expect(parse(content)).rejects.toThrow(reason);
  });

  it.each(['Notes on boi gordo\n', 'Div,Date,HomeTeam\n', '[{"data":"01/01/2024","valor":"0.5"}]'])(
    'is not seen in %j',
    async (content) => {
      expect(await boiGordo.recognises(documentOf(content))).toBe(false);
    },
  );
});
