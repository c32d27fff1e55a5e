// The entry point of a thread that parse-files.ts starts. It answers in the order in which it is asked.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';
import { parseFile } from './parse-file.ts';
import type { ThreadReply, ThreadRequest } from './parse-files.ts';

const port = parentPort as MessagePort;
const source = sources.find(({ name }) => name === workerData) as Source;

for await (const [request] of on(port, 'message')) {
  const { arrival, bytes }: ThreadRequest = request;
  const file = await parseFile(source, arrival, bytes && Buffer.from(bytes));
  const copies = file.copies.map((copy) => ({ ...copy, dataset: source.datasets.indexOf(copy.dataset) }));
  port.postMessage({ ...file, copies } satisfies ThreadReply);
}
