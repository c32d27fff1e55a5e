import { addMonths } from '../base/dates.ts';
import { seededRandom } from './random.ts';
import type { DemoSource } from './site.ts';

function monthlyExport(): string {
  const random = seededRandom('cattle');
  const lines = ['INDICADOR DO BOI GORDO (invented prices);', 'Data;Valor'];
  let price = 240;
  for (let month = '2024-01-01'; month < '2026'; month = addMonths(month, 1)) {
    price *= 0.97 + 0.08 * random();
    lines.push(`${month.slice(5, 7)}/${month.slice(0, 4)};${price.toFixed(2).replace('.', ',')}`);
  }
  return `${lines.join('\r\n')}\r\n`;
}

export const boiGordoDemo: DemoSource = {
  name: 'boi-gordo',
  settings: {},
  files: { 'boi-gordo.csv': monthlyExport() },
};
