import { addDays, addMonths, type IsoDate, monthOf } from '../base/dates.ts';
import { seededRandom } from './random.ts';
import type { DemoSource, Responder } from './site.ts';

const noValues = '{"erro":{"statusCode":404,"detail":"SGSNegocioException: Value(s) not found"}}';

/** Answers as the API does for a series with those values, by the first day of their month. */
export function ipcaSite(rates: ReadonlyMap<IsoDate, string>): Responder {
  return ({ pathname, searchParams }) => {
    if (pathname !== '/dados/serie/bcdata.sgs.433/dados') return undefined;
    const dateIn = (name: string): IsoDate | undefined =>
      searchParams.get(name)?.split('/').reverse().join('-');
    const values = [...rates]
      .filter(
        ([month]) => month >= (dateIn('dataInicial') ?? month) && month <= (dateIn('dataFinal') ?? month),
      )
      .map(([month, valor]) => ({ data: month.split('-').reverse().join('/'), valor }));
    return values.length > 0 ? { body: JSON.stringify(values) } : { status: 404, body: noValues };
  };
}

/** A month is published about ten days after its end. */
function site(today: IsoDate): Responder {
  const rates = new Map<IsoDate, string>();
  for (let month = '2020-01-01'; month < monthOf(addDays(today, -10)); month = addMonths(month, 1)) {
    rates.set(month, (seededRandom(`ipca ${month}`)() - 0.1).toFixed(2));
  }
  return ipcaSite(rates);
}

export const bcbDemo: DemoSource = { name: 'bcb', settings: { from: '2024-01' }, site };
