import { expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';
import { describeWithRealData, realData } from '../support/real-data.ts';

describeWithRealData('forecasts of Serie A', () => {
  it('rank between the base rate and the closing market, from 2019/2020 to 2025/2026', async () => {
    const lake = new TestLake();
    const seasons = Array.from({ length: 10 }, (_, index) => `${16 + index}${17 + index}`);
    const paths = seasons.map((season) => realData('football-data-uk/site/mmz4281', season, 'I1.csv'));
    await lake.ingest(paths, { select: ['gold.forecast_scores'] });

    const record = await lake.named('forecast-record');
    const rps = Object.fromEntries(record.map((row) => [row.model, row.rps]));
    expect(Object.keys(rps)).toEqual(['closing-market', 'rating-odds', 'rating', 'dixon-coles', 'base-rate']);
    expect(record.map(({ matches }) => matches)).toEqual(Array(5).fill(2660));
    expect(rps['closing-market']).toBeCloseTo(0.1906, 3);
    expect(rps['dixon-coles']).toBeLessThan(0.1975);
    expect(rps.rating).toBeLessThan(0.1943);
  });
});
