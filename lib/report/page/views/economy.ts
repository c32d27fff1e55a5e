import * as Plot from '@observablehq/plot';
import type { RowOf } from '../../queries.ts';
import { chartCard, colours } from '../chart.ts';
import { rowsOf } from '../data.ts';
import type { Child } from '../dom.ts';
import { finePercent, hundredths, month, percent } from '../format.ts';
import { figures, heading, missing, row } from '../parts.ts';
import type { Column } from '../table.ts';

type Month = RowOf<'economy'>;

const monthColumn: Column<Month> = { title: 'Month', kind: 'name', cell: (item) => month(item.month_date) };
const x = (item: Month): Date => new Date(item.month_date);
/** The interval leaves a gap where a month is missing. */
const line = { x, interval: 'month', strokeWidth: 2 } as const;

function frame(width: number): Plot.PlotOptions {
  return {
    height: 320,
    marginTop: 8,
    marginBottom: 36,
    x: { ticks: width / 100 },
    y: { grid: true, ticks: 5, nice: true },
  };
}

function cattlePrice(months: Month[], latest: Month): HTMLElement {
  const title = (item: Month): string =>
    `${month(item.month_date)}\nR$ ${hundredths(item.boi_gordo_brl)}, or ${hundredths(item.boi_gordo_real_brl)} after inflation`;
  return chartCard({
    title: 'Cattle price',
    note: 'Boi gordo, in reais for an arroba of 15 kg.',
    legend: { 'At the time': colours.green, [`In the money of ${month(latest.month_date)}`]: colours.violet },
    rows: months.toReversed(),
    columns: [
      monthColumn,
      { title: 'At the time', cell: (item) => hundredths(item.boi_gordo_brl) },
      { title: 'After inflation', cell: (item) => hundredths(item.boi_gordo_real_brl) },
      { title: 'Change', cell: (item) => percent(item.boi_gordo_change_pct) },
    ],
    plot: (width) => ({
      ...frame(width),
      marks: [
        Plot.lineY(months, { ...line, y: 'boi_gordo_real_brl', stroke: colours.violet }),
        Plot.lineY(months, { ...line, y: 'boi_gordo_brl', stroke: colours.green }),
        Plot.tip(months, Plot.pointerX({ x, y: 'boi_gordo_brl', title })),
      ],
    }),
  });
}

function inflation(months: Month[]): HTMLElement {
  const title = (item: Month): string =>
    `${month(item.month_date)}: ${finePercent(item.ipca_pct)}\nOver 12 months: ${finePercent(item.ipca_12_months_pct)}`;
  return chartCard({
    title: 'Inflation',
    note: 'The IPCA consumer price index, in percent.',
    legend: { 'In the month': colours.blue, 'Over 12 months': colours.orange },
    rows: months.toReversed(),
    columns: [
      monthColumn,
      { title: 'In the month', cell: (item) => finePercent(item.ipca_pct) },
      { title: 'Over 12 months', cell: (item) => finePercent(item.ipca_12_months_pct) },
    ],
    plot: (width) => ({
      ...frame(width),
      marks: [
        Plot.rectY(months, {
          x,
          interval: 'month',
          y: 'ipca_pct',
          fill: colours.blue,
          inset: months.length * 4 < width ? 0.5 : 0,
        }),
        Plot.lineY(months, { ...line, y: 'ipca_12_months_pct', stroke: colours.orange }),
        Plot.ruleY([0], { stroke: colours.grey }),
        Plot.tip(months, Plot.pointerX({ x, y: 'ipca_pct', title })),
      ],
    }),
  });
}

export function economy(): Child[] {
  const title = 'Inflation and the cattle price';
  const months = rowsOf('economy');
  const latest = months.at(-1);
  if (!latest) {
    return [
      heading('Brazil', title),
      missing(
        'This needs both series for the same months: inflation from the central bank, and a file of CEPEA’s boi gordo prices that you download.',
        'pitchlake run --source bcb',
        'pitchlake ingest boi-gordo.xls',
      ),
    ];
  }
  return [
    heading(`Brazil · ${month(latest.month_date)}`, title),
    figures({
      'Cattle price': `R$ ${hundredths(latest.boi_gordo_brl)}`,
      'Change in the month': percent(latest.boi_gordo_change_pct),
      'Inflation in the month': finePercent(latest.ipca_pct),
      'Inflation over 12 months': finePercent(latest.ipca_12_months_pct),
    }),
    row(cattlePrice(months, latest), inflation(months)),
  ];
}
