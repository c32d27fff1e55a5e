#!/usr/bin/env node
import module from 'node:module';

// Node 20 has no compile cache. It must be on before the code is imported.
module.enableCompileCache?.();
const { main } = await import('../dist/cli.js');

process.exitCode = await main(process.argv.slice(2));
