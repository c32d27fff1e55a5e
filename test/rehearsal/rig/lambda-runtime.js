// One Lambda instance: loads the bundle's handler, then answers one invocation at a time.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [file, name] = process.env._HANDLER.split('.');
const bundle = await import(pathToFileURL(join(process.env.LAMBDA_TASK_ROOT, `${file}.mjs`)));

process.on('disconnect', () => process.exit());
process.on('message', async ({ event, deadline, functionArn }) => {
  const context = {
    awsRequestId: randomUUID(),
    functionName: process.env.AWS_LAMBDA_FUNCTION_NAME,
    invokedFunctionArn: functionArn,
    memoryLimitInMB: process.env.AWS_LAMBDA_FUNCTION_MEMORY_SIZE,
    getRemainingTimeInMillis: () => deadline - Date.now(),
  };
  const outcome = await bundle[name](event, context).then(
    (result) => ({ result: result ?? null }),
    (error) => ({ errorType: error.name, errorMessage: error.message }),
  );
  process.send({ ...outcome, peakMegabytes: process.resourceUsage().maxRSS / 1024 });
});
