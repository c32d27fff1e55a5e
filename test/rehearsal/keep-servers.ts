// Keeps moto and Trino up until interrupted, so that runs of the rehearsal need not wait for them.
import { startServers } from './rig/servers.ts';

const { servers, stop } = await startServers();
console.log(`export REHEARSAL_SERVERS='${JSON.stringify(servers)}'`);
process.once('SIGINT', stop).once('SIGTERM', stop);
