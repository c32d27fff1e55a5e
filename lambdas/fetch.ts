import { z } from 'zod';
import { fetchLane } from '../lib/pipeline/fetch.ts';
import { planSource } from '../lib/pipeline/plan.ts';
import { files, sourceNamed } from './shared/files.ts';
import { readSecret } from './shared/secrets.ts';
import { step, subjectEvent } from './shared/step.ts';

/** Without a lane it plans the source's next round, and with one it works on that lane. */
export const handler = step(
  subjectEvent.extend({ lane: z.string().optional() }),
  async ({ run, subject, lane }) => {
    const source = sourceNamed(subject);
    if (lane) return fetchLane(files, run, source, lane, await readSecret(source));
    const lanes = run.sources.includes(subject) ? await planSource(files, run, source) : [];
    return { lanes, isDone: lanes.length === 0 };
  },
);
