import { z } from 'zod';
import { BadFileError } from '../../base/errors.ts';
import { checkDayFirst } from '../../input/date-order.ts';
import type { Document } from '../../input/document.ts';
import { readDate, readNumber } from '../../input/values.ts';
import type { Findings } from '../findings.ts';
import { otherColumns } from '../other-columns.ts';
import { ipca } from './datasets.ts';

const entrySchema = z.looseObject({ data: z.string(), valor: z.union([z.string(), z.number()]) });

/** The worst month on record, March 1990, had 82%. */
const largestRatePct = 100;

export function saysNoValues(bytes: Buffer): boolean {
  return bytes.includes('Value(s) not found');
}

export async function recognises(document: Document): Promise<boolean> {
  const head = document.head();
  return /^\s*\[\s*\{/.test(head) && /"data"\s*:/.test(head) && /"valor"\s*:/.test(head);
}

export async function parse(document: Document, findings: Findings): Promise<void> {
  if (document.isHtml()) throw new BadFileError('it is a web page, not a list of values');
  if (saysNoValues(document.bytes)) {
    findings.warnings.push('the API has no values for these months yet');
    return;
  }
  const items = document.json();
  if (!Array.isArray(items)) throw new BadFileError('it is not a list of values');
  const entries = items.map((item) => entrySchema.safeParse(item).data);
  requireMonthlySeries(entries.flatMap((entry) => entry?.data ?? []));

  for (const [index, entry] of entries.entries()) {
    const line = index + 1;
    const reject = (rule: string, reason: string): void =>
      findings.reject({ line, rule, reason, text: JSON.stringify(items[index]) });
    const month = entry && readDate(entry.data);
    const rate = entry && readNumber(String(entry.valor));
    if (!entry) reject('invalid_value', 'it lacks "data" or "valor"');
    else if (!month?.endsWith('-01')) reject('invalid_date', '"data" is not the first day of a month');
    else if (rate === undefined || Math.abs(rate) >= largestRatePct) {
      reject('invalid_value', '"valor" is not a monthly rate in percent');
    } else {
      const other_columns = otherColumns(entry, Object.keys(entrySchema.shape), findings);
      findings.add(ipca, line, { month_date: month, ipca_pct: rate, other_columns });
    }
  }
}

/** A reply does not name its series, but a daily one gives itself away. */
function requireMonthlySeries(dateTexts: string[]): void {
  checkDayFirst(dateTexts);
  const midMonth = dateTexts.filter((text) => readDate(text)?.endsWith('-01') === false);
  if (midMonth.length * 2 > dateTexts.length) {
    throw new BadFileError(`it has days such as ${midMonth[0]}, so it is not the monthly IPCA series, 433`);
  }
}
