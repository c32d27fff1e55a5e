import { ExpectedError } from '../base/errors.ts';
import { release } from '../base/package.ts';
import { type FileStore, getJson, putJson } from '../landing/file-store.ts';

/** Raised, with a migration, when a release changes the lake's files in a way that an earlier one cannot read. */
const currentFormat = 1;

export const formatKey = 'format.json';

interface Stamp {
  format: number;
  /** The release that gave the lake this format. */
  release: string;
}

/** Whether the store holds a lake. One from a later release is refused. */
export async function checkFormat(store: FileStore): Promise<boolean> {
  const stamp = await getJson<Stamp>(store, formatKey);
  if (stamp && stamp.format > currentFormat) {
    throw new ExpectedError(
      `This lake has format ${stamp.format}, written by pitchlake ${stamp.release}. ` +
        `This is pitchlake ${release.version}, which reads up to format ${currentFormat}. Upgrade pitchlake to open it.`,
    );
  }
  return stamp !== undefined;
}

export async function stampFormat(store: FileStore): Promise<void> {
  const stamp: Stamp = { format: currentFormat, release: release.version };
  if (!(await checkFormat(store))) await putJson(store, formatKey, stamp);
}
