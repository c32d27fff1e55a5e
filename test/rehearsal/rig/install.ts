// Installs Trino, moto and cfn-lint once, outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  createReadStream,
  existsSync,
  globSync,
  mkdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

const cacheFolder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'pitchlake-rehearsal');
const requirementsFile = join(import.meta.dirname, '..', 'requirements.txt');
const leastJava = 24;

// The last release that is published to Maven Central.
const trinoVersion = '476';
const trinoSha256 = {
  'server-core': '0f388f9967c177ae70a47c099082fc95387f0c3cb96d8000d1d41fc3a5223158',
  iceberg: '99edba5b491ed94d599aeb61e0794272d3569d8b563f3bb8569e8a49daa87b6c',
  hive: '611bacdb07d9f3cf7b9d47f97ecc76fa2e7ff8bfe8a9728c3d06adc1bfb8662e',
};

function run(command: string, args: string[], cwd?: string) {
  execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}

function requireProgram(command: string, name: string) {
  if (spawnSync(command, ['--version']).status !== 0) {
    throw new Error(`The rehearsal needs ${name}, and \`${command}\` is not on the PATH.`);
  }
}

async function sha256(path: string) {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

/** The home of a JDK that can run Trino, which is often not the machine's default one. */
export function findJava() {
  const ask = (java: string) =>
    spawnSync(java, ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const homes = globSync(['/usr/lib/jvm/*', '/Library/Java/JavaVirtualMachines/*/Contents/Home']);
  if (process.env.JAVA_HOME) homes.unshift(process.env.JAVA_HOME);
  for (const java of [...homes.map((home) => join(home, 'bin', 'java')), 'java']) {
    const settings = ask(java).stderr ?? '';
    const version = Number(/java\.specification\.version = (\d+)/.exec(settings)?.[1]);
    const home = /java\.home = (.+)/.exec(settings)?.[1];
    if (home && version >= leastJava) return home;
  }
  throw new Error(`The rehearsal needs a JDK of Java ${leastJava} or later. Install one and set JAVA_HOME.`);
}

async function download(part: keyof typeof trinoSha256, extension: string) {
  const folder = join(cacheFolder, 'downloads');
  const path = join(folder, `trino-${part}-${trinoVersion}.${extension}`);
  if (!existsSync(path)) {
    requireProgram('mvn', 'Maven to download Trino');
    const artifact = `io.trino:trino-${part}:${trinoVersion}:${extension}`;
    execFileSync(
      'mvn',
      ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${folder}`],
      {
        cwd: cacheFolder,
        stdio: 'inherit',
      },
    );
  }
  if ((await sha256(path)) !== trinoSha256[part]) {
    rmSync(path);
    throw new Error(`${path} had the wrong checksum and was deleted. Run again to download it afresh.`);
  }
  return path;
}

/** Returns Trino's folder. */
export async function installTrino(javaHome: string) {
  const home = join(cacheFolder, `trino-${trinoVersion}`);
  if (existsSync(home)) return home;
  console.error(`Installing Trino ${trinoVersion} (800 MB) in ${cacheFolder}`);

  const partial = `${home}.partial`;
  const plugins = join(partial, 'plugin');
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  run('tar', ['-xzf', await download('server-core', 'tar.gz'), '--strip-components=1'], partial);
  rmSync(plugins, { recursive: true });
  mkdirSync(plugins);
  for (const plugin of ['iceberg', 'hive'] as const) {
    run(join(javaHome, 'bin', 'jar'), ['xf', await download(plugin, 'zip')], plugins);
    renameSync(join(plugins, `trino-${plugin}-${trinoVersion}`), join(plugins, plugin));
  }
  renameSync(partial, home);
  rmSync(join(cacheFolder, 'downloads'), { recursive: true });
  return home;
}

/** Returns the folder that holds `moto_server` and `cfn-lint`. */
export async function installPythonTools() {
  const home = join(cacheFolder, `python-${(await sha256(requirementsFile)).slice(0, 12)}`);
  // A virtual environment cannot be renamed into place, so a marker says that it is whole.
  const marker = join(home, 'installed');
  if (!existsSync(marker)) {
    requireProgram('python3', 'Python 3.11 or later for moto and cfn-lint');
    console.error(`Installing moto and cfn-lint in ${cacheFolder}`);
    run('python3', ['-m', 'venv', '--clear', home]);
    run(join(home, 'bin', 'pip'), ['install', '--quiet', '--require-hashes', '-r', requirementsFile]);
    writeFileSync(marker, '');
  }
  return join(home, 'bin');
}
