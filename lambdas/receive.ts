import { z } from 'zod';
import { readUpload } from '../lib/aws/uploads.ts';
import { receiveFiles } from '../lib/pipeline/receive.ts';
import { files, inbox } from './shared/files.ts';
import { runEvent, step } from './shared/step.ts';

export const handler = step(runEvent.extend({ upload: z.uuid().nullable() }), async ({ run, upload }) => {
  const dropped = await inbox.list();
  if (dropped.length > 0) {
    await receiveFiles(files, run, inbox.read(dropped));
    await inbox.clear(dropped, run.id);
  }
  if (upload) await receiveFiles(files, run, readUpload(files.store, upload));
});
