import { z } from 'zod';
import { defineDataset, field } from '../dataset.ts';

export const prices = defineDataset({
  name: 'boi_gordo_prices',
  description: 'A row of a file of the CEPEA/ESALQ cattle price indicator: a month, or a trading day.',
  schema: z.object({
    month_date: field.date('The first day of the month.'),
    period: field.string('What the price is for: a month (2024-01) or a day (2024-01-15).'),
    price_brl: field.double('Reais per arroba (15 kg).'),
    other_columns: field.string('The cells of any other column, as a JSON object.'),
  }),
  // A figure for a whole month retires the days that were loaded before it.
  scope: ['month_date'],
  key: ['period'],
  retires: 'missing',
  inSilver: { tables: ['silver.boi_gordo'], by: 'month_date' },
});
