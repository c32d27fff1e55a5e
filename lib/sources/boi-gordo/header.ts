import { BadFileError } from '../../base/errors.ts';
import { slugOf } from '../../base/text.ts';
import { cleanText } from '../../input/values.ts';

export interface Header {
  /** As the file spells them, up to the last that is not blank. */
  titles: string[];
  dateColumn: number;
  priceColumn: number;
}

const dateTitle = /^(data|date|dia|mes|month|periodo)(-(de-)?(ano|referencia))?$/;
/** The cash price comes before any other. */
const priceTitles = [/^a-vista\b/, /^(valor|preco|boi-?gordo)\b/];
const dollarTitle = /\b(us|usd|dolar(es)?)\b/;

/** CEPEA's own columns besides the date and the price in reais. */
export function isKnownExtra(title: string): boolean {
  return dollarTitle.test(slugOf(title)) || /^(a-prazo|var)\b/.test(slugOf(title));
}

export function findHeader(cells: string[]): Header | undefined {
  const names = cells.slice(0, 200).map(slugOf);
  const dateColumn = names.findIndex((name) => dateTitle.test(name));
  const priceColumn = priceTitles
    .map((title) => names.findIndex((name) => title.test(name) && !dollarTitle.test(name)))
    .find((column) => column >= 0);
  if (dateColumn < 0 || priceColumn === undefined) return undefined;
  const titles = cells.map(cleanText);
  return { titles: titles.slice(0, titles.findLastIndex(Boolean) + 1), dateColumn, priceColumn };
}

export function requireOneOfEach({ titles, dateColumn, priceColumn }: Header): void {
  for (const title of [titles[dateColumn] ?? '', titles[priceColumn] ?? '']) {
    const namesakes = titles.filter((other) => slugOf(other) === slugOf(title));
    if (namesakes.length > 1) throw new BadFileError(`it has two columns for ${title}`);
  }
}

/** CEPEA exports maize, calves and the rest in the same layout. Only the title tells them apart. */
export function requireCattle(titleCells: string[]): void {
  const title = titleCells.find((cell) => /\bindicador d[aeo]\b/i.test(cell));
  if (title && !titleCells.some((cell) => /\bboi\b/i.test(cell))) {
    throw new BadFileError(`it is another indicator than Boi Gordo ("${cleanText(title).slice(0, 80)}")`);
  }
}
