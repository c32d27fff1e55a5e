// Servers on loopback that take alerts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSocketServer } from 'node:net';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

/** It answers with its `status`, and keeps what it takes with a 200. */
export async function serveWebhook() {
  const server = createServer(async (request, response) => {
    const message = await json(request);
    if (webhook.status === 200) webhook.messages.push(message);
    response.writeHead(webhook.status).end();
  });
  const url = `http://${await listen(server)}/services/secret-token`;
  const webhook = { url, status: 200, messages: [], close: () => server.close().closeAllConnections() };
  return webhook;
}

/** As much of SMTP as one message needs. */
export async function serveMailbox() {
  const messages = [];
  const server = createSocketServer((socket) => {
    let lines;
    socket.write('220 ready\r\n');
    createInterface({ input: socket, crlfDelay: Infinity }).on('line', (line) => {
      if (lines && line !== '.') return lines.push(line);
      if (lines) messages.push(lines.join('\n'));
      lines = line === 'DATA' ? [] : undefined;
      socket.write(lines ? '354 go on\r\n' : '250 ok\r\n');
    });
  });
  return { url: `smtp://${await listen(server)}`, messages, close: () => server.close() };
}
