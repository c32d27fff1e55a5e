import { writeFile } from 'node:fs/promises';
import { ExpectedError, hasCode } from '../../base/errors.ts';
import { defaultConfigFile } from '../../config/load.ts';
import { sampleConfig } from '../../config/sample.ts';
import { type CommonOptions, exitCodes } from '../options.ts';
import { print } from '../output.ts';

export async function init({ config: file = defaultConfigFile }: CommonOptions): Promise<number> {
  await writeFile(file, sampleConfig, { flag: 'wx' }).catch((error) => {
    throw hasCode(error, 'EEXIST')
      ? new ExpectedError(`${file} already exists, and was left as it is.`)
      : error;
  });
  print(`Wrote ${file}. Choose your competitions there, then fetch them with \`pitchlake run\`.`);
  return exitCodes.done;
}
