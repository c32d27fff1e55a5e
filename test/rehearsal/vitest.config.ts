import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/rehearsal/*.test.ts'],
    globalSetup: 'test/rehearsal/global-setup.ts',
    // There is one stand-in account, and each file starts by emptying it.
    fileParallelism: false,
    reporters: 'verbose',
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    env: { AWS_EC2_METADATA_DISABLED: 'true', CDK_DISABLE_CLI_TELEMETRY: 'true', FOOTBALL_DATA_TOKEN: '' },
  },
});
