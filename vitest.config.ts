import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/rehearsal/**'],
    // Vitest leaves a core idle by default, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    env: {
      AWS_EC2_METADATA_DISABLED: 'true',
      CDK_DISABLE_CLI_TELEMETRY: 'true',
      FOOTBALL_DATA_TOKEN: '',
      PITCHLAKE_WEBHOOK_URL: '',
      PITCHLAKE_SMTP_URL: '',
    },
  },
});
