import { UsageError } from '../lib/base/errors.ts';
import { createApp } from '../lib/infra/app.ts';

try {
  createApp().synth();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
