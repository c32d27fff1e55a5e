import { z } from 'zod';
import { defineDataset, field } from '../dataset.ts';

export const ipca = defineDataset({
  name: 'bcb_ipca',
  description: 'A month of series 433 of the Banco Central do Brasil: the IPCA consumer price index.',
  schema: z.object({
    month_date: field.date('The field "data": the first day of the month measured.'),
    ipca_pct: field.double('The field "valor": the inflation of that month, not an index level.'),
    other_columns: field.string('Any other fields, as a JSON object.'),
  }),
  scope: [],
  key: ['month_date'],
  retires: 'never',
  inSilver: { tables: ['silver.ipca'], by: 'month_date' },
});
