// The Chromium that comes with @sparticuz/chromium, which runs on Linux on x86-64.
import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import chromium, { inflate } from '@sparticuz/chromium';
import type { LaunchOptions } from 'puppeteer-core';

const archives = ['chromium.br', 'fonts.tar.br', 'swiftshader.tar.br', 'al2023.tar.br'];

/** The package unpacks only into the temporary folder, which it looks up at the moment of the call. */
function unpackInto(folder: string, archive: string): Promise<string> {
  const before = process.env.TMPDIR;
  process.env.TMPDIR = folder;
  const unpacked = inflate(archive);
  if (before === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = before;
  return unpacked;
}

/**
 * Left to itself the package runs whatever is at /tmp/chromium. On a shared machine that may be
 * another version, another user's file, or one that a second process is still writing.
 */
async function unpackedFolder(): Promise<string> {
  const bin = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '..', 'bin');
  const { size } = await stat(join(bin, 'chromium.br'));
  const folder = join(tmpdir(), `pitchlake-chromium-${process.getuid?.()}-${size}`);
  if (!existsSync(folder)) {
    const draft = await mkdtemp(`${folder}-`);
    try {
      await Promise.all(archives.map((archive) => unpackInto(draft, join(bin, archive))));
      await rename(draft, folder);
    } catch (error) {
      await rm(draft, { recursive: true, force: true });
      if (!existsSync(folder)) throw error;
    }
  }
  if ((await stat(folder)).uid !== process.getuid?.()) throw new Error(`${folder} belongs to another user`);
  return folder;
}

/** The ways to start it, in the order in which to try them. */
export async function bundledLaunches(): Promise<LaunchOptions[]> {
  const args = chromium.args.filter((arg) => !/disable-web-security|allow-running-insecure/.test(arg));
  if (process.env.AWS_LAMBDA_FUNCTION_NAME) {
    return [{ executablePath: await chromium.executablePath(), args, headless: 'shell' }];
  }
  const folder = await unpackedFolder();
  const launch = { executablePath: join(folder, 'chromium'), args, headless: 'shell' as const };
  // A bare system lacks libnss3 and fonts, which the package carries for Lambda.
  const carried = { LD_LIBRARY_PATH: join(folder, 'al2023', 'lib'), FONTCONFIG_PATH: join(folder, 'fonts') };
  return [launch, { ...launch, env: { ...process.env, ...carried } }];
}
