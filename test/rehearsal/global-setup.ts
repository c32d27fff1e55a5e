import { startServers } from './rig/servers.ts';

export default async function setUp(project) {
  const kept = process.env.REHEARSAL_SERVERS;
  const { servers, stop } = kept ? { servers: JSON.parse(kept), stop: undefined } : await startServers();
  project.provide('servers', servers);
  return stop;
}
