import type { HttpClient } from '../../http/client.ts';
import { FetchError, SourceStoppedError } from '../../http/errors.ts';
import type { Document } from '../../input/document.ts';
import type { Findings } from '../findings.ts';
import type { Answer, Review, Task } from '../source.ts';
import type { PageNote } from './plan.ts';
import { idIn, type Page, type Reply, readReply } from './replies.ts';

function kindAskedFor({ path }: Task): Reply['kind'] {
  const resource = path.startsWith('/api/v2/pokemon') ? 'pokemon' : 'generation';
  return path.includes('?') ? `${resource}-list` : resource;
}

export async function fetchReply(http: HttpClient, task: Task): Promise<Answer> {
  const { status, bytes } = await http.get(task.path);
  if (status === 200) return { kind: 'file', bytes };
  if (status === 403) throw new SourceStoppedError('the API refuses this client (403)', bytes);
  if (status === 404 && kindAskedFor(task) === 'pokemon') {
    return { kind: 'absent', reason: 'the API lists this Pokémon but has no details of it (404)' };
  }
  throw new FetchError(`the API answered ${status}`, bytes);
}

function noteOf(page: Page, resource: string, offset: number): PageNote {
  const end = offset + page.results.length;
  if (!page.next && end < page.count) {
    throw new FetchError(`the list ends after ${end} of its ${page.count} entries`);
  }
  const ids = page.results.flatMap((link) => idIn(link, resource) ?? []);
  return { ids, listSize: page.count, nextOffset: end < page.count ? end : undefined };
}

export function review(task: Task, _findings: Findings, document: Document): Review<PageNote> {
  const reply = readReply(document);
  if (reply.kind !== kindAskedFor(task)) throw new FetchError(`the API sent a ${reply.kind} in its place`);
  if (reply.kind === 'pokemon-list')
    return { note: noteOf(reply.body, 'pokemon', Number(task.context?.offset)) };
  if (reply.kind === 'generation-list') return { note: noteOf(reply.body, 'generation', 0) };
  return {};
}
