// Starts and stops the two servers that are not ours: moto and Trino.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { region } from './account.ts';
import { findJava, installPythonTools, installTrino } from './install.ts';

export interface Servers {
  motoUrl: string;
  trinoUrl: string;
  /** Where Trino looks for S3 and Glue. Each test file puts its gateway there, and so sees those calls. */
  gatewayPort: number;
  cfnLint: string;
}

/** The access key by which the gateway knows Trino's own calls. */
export const engineKey = 'engine';

async function freePorts(count: number) {
  const listeners = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(listeners.map((listener) => once(listener, 'listening')));
  const ports = listeners.map((listener) => (listener.address() as AddressInfo).port);
  await Promise.all(listeners.map((listener) => once(listener.close(), 'close')));
  return ports;
}

function trinoSettings(folder: string, port: number, gatewayUrl: string) {
  const storage = [
    `hive.metastore.glue.endpoint-url=${gatewayUrl}`,
    `hive.metastore.glue.region=${region}`,
    `hive.metastore.glue.aws-access-key=${engineKey}`,
    'hive.metastore.glue.aws-secret-key=none',
    'fs.native-s3.enabled=true',
    `s3.endpoint=${gatewayUrl}`,
    `s3.region=${region}`,
    `s3.aws-access-key=${engineKey}`,
    's3.aws-secret-key=none',
    's3.path-style-access=true',
  ];
  return {
    'node.properties': [
      'node.environment=rehearsal',
      `node.data-dir=${join(folder, 'data')}`,
      'node.bind-ip=127.0.0.1',
      'node.internal-address=127.0.0.1',
    ],
    'jvm.config': [
      '-server',
      '-Xmx3G',
      '-XX:+ExitOnOutOfMemoryError',
      '-Xms2G',
      '-XX:+UseSerialGC',
      '-XX:TieredStopAtLevel=1',
      '-XX:ReservedCodeCacheSize=256M',
      '-Djdk.attach.allowAttachSelf=true',
      '-Dfile.encoding=UTF-8',
      '-Duser.timezone=UTC',
    ],
    'config.properties': [
      'coordinator=true',
      'node-scheduler.include-coordinator=true',
      `http-server.http.port=${port}`,
      'http-server.log.enabled=false',
      `discovery.uri=http://127.0.0.1:${port}`,
      'web-ui.enabled=false',
      'query.max-history=10',
      'query.min-expire-age=30s',
      // The tables are small, so planning and setting up tasks is nearly all of the work.
      'task.concurrency=1',
      'task.max-writer-count=1',
      'enable-dynamic-filtering=false',
      'optimizer.join-reordering-strategy=ELIMINATE_CROSS_JOINS',
    ],
    'catalog/iceberg.properties': [
      'connector.name=iceberg',
      'iceberg.catalog.type=glue',
      'iceberg.table-statistics-enabled=false',
      'iceberg.extended-statistics.enabled=false',
      'iceberg.expire-snapshots.min-retention=0s',
      'iceberg.remove-orphan-files.min-retention=0s',
      ...storage,
    ],
    // Redirects Iceberg tables to the other catalog, so that `db.table` reaches both kinds, as in Athena.
    'catalog/awsdatacatalog.properties': [
      'connector.name=hive',
      'hive.metastore=glue',
      'hive.iceberg-catalog-name=iceberg',
      'hive.partition-projection-enabled=true',
      'hive.table-statistics-enabled=false',
      ...storage,
    ],
  };
}

function launch(log: string, command: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const output = openSync(log, 'w');
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', output, output] });
  const exited = once(child, 'exit');
  return {
    async waitUntil(isReady: () => Promise<boolean>) {
      const deadline = Date.now() + 300_000;
      while (!(await isReady().catch(() => false))) {
        if (child.exitCode !== null || Date.now() > deadline) {
          throw new Error(`${command} did not start:\n${readFileSync(log, 'utf8').slice(-3000)}`);
        }
        await sleep(250);
      }
    },
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}

export async function startServers() {
  const javaHome = findJava();
  const pythonTools = await installPythonTools();
  const trinoHome = await installTrino(javaHome);

  const [motoPort, trinoPort, gatewayPort] = await freePorts(3);
  const servers: Servers = {
    motoUrl: `http://127.0.0.1:${motoPort}`,
    trinoUrl: `http://127.0.0.1:${trinoPort}`,
    gatewayPort,
    cfnLint: join(pythonTools, 'cfn-lint'),
  };
  const folder = mkdtempSync(join(tmpdir(), 'pitchlake-servers-'));
  const settings = trinoSettings(folder, trinoPort, `http://127.0.0.1:${gatewayPort}`);
  for (const [name, lines] of Object.entries(settings)) {
    const path = join(folder, 'etc', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${lines.join('\n')}\n`);
  }

  const motoArgs = ['-H', '127.0.0.1', '-p', String(motoPort)];
  const moto = launch(join(folder, 'moto.log'), join(pythonTools, 'moto_server'), motoArgs);
  const trinoArgs = ['-etc-dir', join(folder, 'etc'), 'run'];
  const trino = launch(join(folder, 'trino.log'), join(trinoHome, 'bin', 'launcher'), trinoArgs, {
    JAVA_HOME: javaHome,
    PATH: `${join(javaHome, 'bin')}:${process.env.PATH}`,
  });
  async function stop() {
    await Promise.all([moto.stop(), trino.stop()]);
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    await moto.waitUntil(async () => (await fetch(`${servers.motoUrl}/moto-api/`)).ok);
    await trino.waitUntil(async () => !(await (await fetch(`${servers.trinoUrl}/v1/info`)).json()).starting);
  } catch (error) {
    await stop();
    throw error;
  }
  return { servers, stop };
}
