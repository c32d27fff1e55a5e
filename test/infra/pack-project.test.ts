import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadConfig } from '../../lib/config/load.ts';
import { packProject } from '../../lib/infra/pack-project.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { scratchFolder, writeFiles } from '../support/lake.ts';

it("gives a Lambda the user's models and their lineage, and nothing else from their folder", () => {
  const [file] = writeFiles({
    'pitchlake.yaml': 'models: mine',
    'mine/years.sql': 'select distinct season from gold.dim_seasons',
    'mine/years.yml': 'description: A season.\nkey: [season]\ncolumns:\n  season:',
    'mine/notes.txt': 'Private.',
  });
  const asset = scratchFolder();
  const config = loadConfig(file, 'dev');
  packProject(config, asset);
  rmSync(config.models, { recursive: true });

  expect(compileGraph(loadConfig(join(asset, 'config.json'), 'dev')).get('gold.years').kind).toBe('sql');
  expect(readdirSync(join(asset, 'own-models'))).toEqual(['years.sql', 'years.yml']);
  expect(JSON.parse(readFileSync(join(asset, 'lineage.json'), 'utf8'))).toContainEqual(
    expect.objectContaining({ table_name: 'gold.years', source_table: 'gold.dim_seasons' }),
  );
});
