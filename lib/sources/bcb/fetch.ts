import type { HttpClient } from '../../http/client.ts';
import { FetchError } from '../../http/errors.ts';
import type { Findings } from '../findings.ts';
import type { Answer, Review, Task } from '../source.ts';
import { ipca } from './datasets.ts';
import { saysNoValues } from './parse.ts';
import type { Span } from './plan.ts';

export async function fetchValues(http: HttpClient, task: Task): Promise<Answer> {
  const { status, bytes } = await http.get(task.path);
  const isEmptyRange = status === 404 && saysNoValues(bytes);
  if (status !== 200 && !isEmptyRange) throw new FetchError(`the API answered ${status}`, bytes);
  return { kind: 'file', bytes };
}

export function review({ context }: Task, findings: Findings): Review<Span> {
  const months = findings.recordsOf(ipca).flatMap((record) => record.month_date ?? []);
  const last = months.sort().at(-1);
  return last ? { note: { first: String(context?.first), last } } : {};
}
