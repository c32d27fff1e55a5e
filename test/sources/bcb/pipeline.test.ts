import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { addMonths } from '../../../lib/base/dates.ts';
import { ipcaSite } from '../../../lib/demo/bcb.ts';
import { serve } from '../../../lib/demo/site.ts';
import { TestLake } from '../../support/lake.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';

const select = ['gold.economy_monthly'];

async function monthsOf(lake) {
  const rows = await lake.query('select * from gold.economy_monthly order by month_date');
  return Object.fromEntries(rows.map((row) => [row.month_date.slice(0, 7), row]));
}

describe('inflation against cattle prices', () => {
  // 1% a month from January 2023 to June 2024, except for a month without inflation.
  const rates = new Map(Array.from({ length: 18 }, (_, index) => [addMonths('2023-01-01', index), '1.00']));
  rates.set('2024-04-01', '0.00');
  let fault: object | undefined;
  let site: Awaited<ReturnType<typeof serve>>;
  let lake: TestLake;
  const config = () => ({
    sources: { bcb: { baseUrl: site.baseUrl, from: '2024-01', requestsPerMinute: 60_000 } },
  });
  const run = (target = lake) => target.run({ sources: ['bcb'], today: '2024-07-15', select });

  beforeAll(async () => {
    site = await serve((url, headers) => fault ?? ipcaSite(rates)(url, headers));
    lake = new TestLake(config());
    await run();
    await lake.ingest(
      { 'boi.csv': 'Data;Valor\n01/2024;200\n02/2024;210\n04/2024;220\n05/2024;231\n' },
      { select },
    );
  });
  afterAll(() => site.close());

  it('has the twelve-month figure from the first month', async () => {
    expect((await monthsOf(lake))['2024-01'].ipca_12_months_pct).toBeCloseTo((1.01 ** 12 - 1) * 100, 9);
  });

  it('compares with the calendar month before, or with nothing', async () => {
    const unknown = { boi_gordo_change_pct: null, ipca_change_pct: null, ipca_change_points: null };
    expect(await monthsOf(lake)).toMatchObject({
      '2024-01': unknown,
      '2024-02': { boi_gordo_change_pct: 5, ipca_change_pct: 0, ipca_change_points: 0 },
      '2024-04': unknown,
      '2024-05': { boi_gordo_change_pct: 5, ipca_change_pct: null, ipca_change_points: 1 },
    });
  });

  it("gives prices in the latest month's money, counting months that have no price", async () => {
    const months = await monthsOf(lake);
    expect(months['2024-01'].boi_gordo_real_brl).toBeCloseTo(200 * 1.01 ** 3, 9);
    expect(months['2024-05'].boi_gordo_real_brl).toBe(231);
  });

  it('asks only for the last year again, and takes a revised rate', async () => {
    rates.set('2024-02-01', '1.50');
    expect(await run()).toMatchObject({ status: 'succeeded', warnings: [] });
    expect(site.requests.map((path) => /dataInicial=([\d/]+)/.exec(path)?.[1])).toEqual([
      '01/01/2023',
      '01/06/2023',
    ]);
    expect((await monthsOf(lake))['2024-02']).toMatchObject({ ipca_pct: 1.5, ipca_change_pct: 50 });
  });

  it.each([
    ['a web page with status 200', { body: '<?xml version="1.0"?><html></html>' }],
    ['a plain 404', { status: 404, body: 'Not Found' }],
  ])('fails on %s and changes nothing', async (_name, reply) => {
    fault = reply;
    expect(await run()).toMatchObject({ status: expect.not.stringMatching('succeeded'), changed: [] });
  });

  it('does not fail when there are no values yet, even on the first run', async () => {
    fault = { status: 404, body: '{"erro":{"statusCode":404,"detail":"Value(s) not found"}}' };
    expect(await run(new TestLake(config()))).toMatchObject({
      status: 'succeeded',
      warnings: [expect.stringMatching(/no values/)],
    });
  });

  it('averages days across files, and lets the later of days and a monthly figure win', async () => {
    const february = async (rows) => {
      await lake.ingest({ 'boi.csv': `Data;Valor\n${rows}\n` }, { select });
      const { boi_gordo_brl, trading_days } = (await monthsOf(lake))['2024-02'];
      return [boi_gordo_brl, trading_days];
    };
    expect(await february('14/02/2024;200\n15/02/2024;300')).toEqual([250, 2]);
    expect(await february('15/02/2024;201\n16/02/2024;205')).toEqual([202, 3]);
    expect(await february('02/2024;210')).toEqual([210, null]);
    expect(await february('14/02/2024;200')).toEqual([200, 1]);
    expect(await february('02/2024;212\n03/2024;')).toEqual([212, null]);
  });

  it('reads a saved reply, and compounds nothing across a gap in it', async () => {
    const { warnings } = await lake.ingest(
      { 'ipca.json': '[{"data":"01/08/2024","valor":"0.5"}]', 'boi.csv': 'Data;Valor\n08/2024;240\n' },
      { select },
    );
    expect(warnings).toEqual([expect.stringMatching(/ipca_has_no_gap/)]);
    expect(await monthsOf(lake)).toMatchObject({
      '2024-05': { boi_gordo_real_brl: null },
      '2024-08': { boi_gordo_real_brl: 240, ipca_12_months_pct: null },
    });
  });
});

describeWithRealData('the real inflation and cattle files', () => {
  const lake = new TestLake();
  const expected = (source) => JSON.parse(readFileSync(realData(source, 'expected.json'), 'utf8'));
  const near = (value) => (value === null ? null : expect.closeTo(value, 4));

  it('give the 24 expected months, and the yearly rates', async () => {
    await lake.ingest([realData('bcb', 'dados'), realData('boi-gordo', 'derived')], { select });
    expect(Object.values(await monthsOf(lake))).toMatchObject(
      expected('boi-gordo').joinedMonthly.map((month) => ({
        month_date: month.data,
        ipca_pct: month.ipca,
        boi_gordo_brl: month.boi_gordo,
        ipca_change_pct: near(month.var_ipca),
        boi_gordo_change_pct: near(month.var_boi),
        ipca_change_points: near(month.ipca_change_pp),
      })),
    );
    for (const [year, rate] of Object.entries(expected('bcb').compoundedYearPct)) {
      const sql = `select ipca_12_months_pct from silver.ipca where month_date = date '${year}-12-01'`;
      expect(await lake.value(sql)).toEqual(near(rate));
    }
  });

  it('all load, with the blank rows of the workbook in quarantine', async () => {
    expect((await lake.ingest([realData('boi-gordo')], { select })).status).toBe('succeeded');
    const rows = await lake.query('select origin, line, rule from ops.quarantine');
    expect(rows.filter(({ rule }) => rule === 'missing_key')).toHaveLength(5);
    expect(rows.filter(({ rule }) => rule === 'missing_price')).toHaveLength(6);
    expect(rows.every(({ origin, line }) => origin.endsWith('.xlsx') && line > 4 && line < 32)).toBe(true);
    expect(new Set(rows.map(({ line }) => line)).size).toBe(11);
  });
});
