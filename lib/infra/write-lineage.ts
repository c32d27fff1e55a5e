// A program: writes the lineage of a configuration's models as JSON.
import { writeFileSync } from 'node:fs';
import { loadConfig } from '../config/load.ts';
import { deriveLineage } from '../lineage/derive.ts';
import { compileGraph } from '../models/compile.ts';

const [configFile, outputFile = ''] = process.argv.slice(2);
const links = await deriveLineage(compileGraph(loadConfig(configFile, 'dev')), console.warn);
writeFileSync(outputFile, JSON.stringify(links));
