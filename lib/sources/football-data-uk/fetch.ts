import type { HttpClient, Validators } from '../../http/client.ts';
import { FetchError } from '../../http/errors.ts';
import type { Findings } from '../findings.ts';
import type { Answer, Review, Task } from '../source.ts';
import { results } from './datasets.ts';

export async function fetchFile(http: HttpClient, task: Task, validators?: Validators): Promise<Answer> {
  const reply = await http.get(task.path, { validators });
  if (reply.status === 304) return { kind: 'unchanged' };
  if (reply.status === 404) return { kind: 'absent', reason: 'the site has no such file (404)' };
  // For a file that it lacks, the site offers similar names.
  if (reply.status === 300 || reply.bytes.subarray(0, 500).includes('300 Multiple Choices')) {
    return { kind: 'absent', reason: 'the site has no such file (it sent a page of Multiple Choices)' };
  }
  if (reply.status !== 200) throw new FetchError(`the site answered ${reply.status}`, reply.bytes);
  return { kind: 'file', bytes: reply.bytes, validators: reply.validators };
}

/** Where only one name is similar, the site sends that file in place of the one that it lacks. */
export function review({ context }: Task, findings: Findings): Review<never> {
  const records = findings.recordsOf(results);
  const [first] = records;
  const isAskedFor = records.some(
    ({ competition_id, season }) =>
      competition_id === context?.competition && season === (context?.season ?? season),
  );
  if (!first || !context?.competition || isAskedFor) return {};
  return {
    absentBecause: `the site sent another file in its place (${first.competition_id} ${first.season})`,
  };
}
