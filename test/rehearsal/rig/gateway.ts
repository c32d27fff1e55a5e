// The one endpoint that every AWS client talks to. It records each call, and passes it to moto or to a front.
import { once } from 'node:events';
import { createServer, request as httpRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { ApiError, arn } from './account.ts';
import type { Athena } from './athena.ts';
import { athenaPermissions, type Call, gluePermissions, type Permission, s3Request } from './calls.ts';
import { engineKey, type Servers } from './servers.ts';
import type { StepFunctions } from './step-functions.ts';

interface Reply {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer | string;
}

const json = (status: number, value: object): Reply => ({
  status,
  headers: { 'content-type': 'application/x-amz-json-1.1' },
  body: JSON.stringify(value),
});

export class Gateway {
  readonly calls: Call[] = [];
  readonly url: string;
  /** Called before each call to a JSON API. It may throw an `ApiError`, which becomes the reply. */
  interfere?: (operation: string, caller: string) => void;
  onObjectCreated?: (bucket: string, key: string) => void;
  onPublished?: (message: { Subject: string | null; Message: string }) => Promise<void>;
  private readonly servers: Servers;
  private readonly athena: Athena;
  private readonly stepFunctions: StepFunctions;
  private readonly server = createServer({ keepAliveTimeout: 600_000 }, (request, response) =>
    this.serve(request, response),
  );

  constructor(servers: Servers, athena: Athena, stepFunctions: StepFunctions) {
    this.url = `http://127.0.0.1:${servers.gatewayPort}`;
    this.servers = servers;
    this.athena = athena;
    this.stepFunctions = stepFunctions;
  }

  async listen() {
    await once(this.server.listen(this.servers.gatewayPort, '127.0.0.1'), 'listening');
  }

  async close() {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const reply = await this.answer(request).catch((error) =>
      error instanceof ApiError
        ? json(400, { __type: error.type, Message: error.message, ...error.fields })
        : json(501, { __type: 'RigError', Message: error.stack }),
    );
    response.writeHead(reply.status, reply.headers).end(reply.body);
  }

  private async answer(request: IncomingMessage): Promise<Reply> {
    const [, caller, service] =
      /Credential=([^/]+)\/\d+\/[^/]+\/(\w+)/.exec(request.headers.authorization ?? '') ?? [];
    const body = await buffer(request);
    if (service === 's3') return this.answerS3(request, body, caller);
    if (service === 'sns') return this.answerSns(request, body, caller);

    const action = String(request.headers['x-amz-target']).split('.').at(-1) as string;
    const operation = `${service}:${action}`;
    const input = JSON.parse(body.toString());
    this.record(caller, operation, this.permissions(service, action, input));
    this.interfere?.(operation, caller);
    const front = { athena: this.athena, states: this.stepFunctions }[service];
    return front ? json(200, await front[action](input, caller)) : this.askMoto(request, body);
  }

  private async answerS3(request: IncomingMessage, body: Buffer, caller: string) {
    const url = new URL(request.url as string, this.url);
    const reply = await this.askMoto(request, body);
    const { operation, permissions } = s3Request(
      request.method as string,
      url,
      request.headers,
      body,
      reply.status,
    );
    this.record(caller, operation, permissions);
    if (operation === 's3:PutObject' && reply.status === 200) {
      const [bucket, ...key] = decodeURIComponent(url.pathname).slice(1).split('/');
      this.onObjectCreated?.(bucket, key.join('/'));
    }
    return reply;
  }

  private async answerSns(request: IncomingMessage, body: Buffer, caller: string) {
    const form = new URLSearchParams(body.toString());
    const reply = await this.askMoto(request, body);
    if (form.get('Action') !== 'Publish' || reply.status !== 200) return reply;
    this.record(caller, 'sns:Publish', [{ action: 'sns:Publish', resource: form.get('TopicArn') as string }]);
    await this.onPublished?.({ Subject: form.get('Subject'), Message: form.get('Message') as string });
    return reply;
  }

  private permissions(service: string, action: string, input): Permission[] {
    if (service === 'glue') return gluePermissions(action, input);
    if (service === 'athena') {
      const name = input.WorkGroup ?? this.athena.find(input.QueryExecutionId).workGroup;
      return athenaPermissions(action, name, this.athena.workGroups.get(name)?.outputLocation ?? '');
    }
    const secret = input.SecretId && arn('secretsmanager', `secret:${input.SecretId}-AbCdEf`);
    const resource = secret ?? input.executionArn ?? input.stateMachineArn;
    return [{ action: `${service}:${action}`, resource }];
  }

  private record(key: string, operation: string, permissions: Permission[]) {
    const isOnBehalf = key === engineKey;
    const callers = isOnBehalf ? this.callersBehind(permissions.at(-1)?.resource ?? '') : [key];
    for (const caller of callers) this.calls.push({ caller, operation, permissions, isOnBehalf });
  }

  /** Trino has one identity. Its call counts for everyone with a running statement that names that database. */
  private callersBehind(resource: string) {
    const database = /(?:\/tables\/|\/(?=landing\/)|\/pitchlake_[a-z]+_)([a-z]+)/.exec(resource)?.[1];
    const running = this.athena.activeQueries();
    const naming = running.filter(({ sql }) => sql.includes(`_${database}.`));
    return new Set((naming.length > 0 ? naming : running).map((query) => query.caller));
  }

  private async askMoto({ method, url, headers }: IncomingMessage, body: Buffer): Promise<Reply> {
    const { expect: _expect, 'transfer-encoding': _encoding, ...forwarded } = headers;
    const request = httpRequest(this.servers.motoUrl + url, {
      method,
      headers: { ...forwarded, 'content-length': body.length },
    });
    const [response] = await once(request.end(body), 'response');
    const { connection: _connection, ...replyHeaders } = response.headers;
    return { status: response.statusCode, headers: replyHeaders, body: await buffer(response) };
  }
}
