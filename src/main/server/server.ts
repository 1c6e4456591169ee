import type { Reply } from '@core/api';
import { BYTES_TYPE, replyToBytes } from '@core/api/reply-bytes';
import { InputError, messageOf } from '@core/errors';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { loadRendererFiles, SECURITY_HEADERS } from '../renderer-files';
import type { Service } from '../service/service';
import { authorizedPath } from './guard';
import { Uploads } from './uploads';

const MAX_MESSAGE_BYTES = 32 * 1024 * 1024;

export interface RunningServer {
  /** Holds the token: whoever has it can use the service. */
  url: string;
  close(): Promise<void>;
}

/** Offers the service and the built page on loopback. Port 0 takes a free one. */
export async function startServer(service: Service, port = 0): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  const files = loadRendererFiles();
  const uploads = new Uploads();

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const target = authorizedPath(request, token);
    if (target === null)
      return send(response, 403, 'text/plain', 'Forbidden. Open the address that Surfbeat printed.');
    const [path, query] = target.split('?', 2);

    if (request.method === 'POST' && path.startsWith('api/')) {
      return sendReply(response, await service.reply(path.slice('api/'.length), await readJson(request)));
    }
    if (request.method === 'POST' && path === 'upload') {
      const parameters = new URLSearchParams(query);
      const saved = await uploads.save(parameters.get('batch') ?? '', parameters.get('name') ?? '', request);
      return sendReply(response, { answer: saved });
    }
    if (request.method === 'GET' && path === 'events') return streamEvents(service, response);
    const file = request.method === 'GET' && files.get(path);
    if (file) send(response, 200, file.contentType, file.body);
    else send(response, 404, 'text/plain', 'Not found.');
  }

  // No time limit on a request: a dropped file can be gigabytes.
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    route(request, response).catch((error) => {
      const kind = error instanceof InputError ? 'input' : 'internal';
      if (!response.headersSent) sendReply(response, { error: { kind, message: messageOf(error) } }, 400);
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    throw new InputError(`Port ${port} cannot be used (${error.code}). Choose another with --port.`);
  });

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
      uploads.clear();
    },
  };
}

function send(
  response: ServerResponse,
  status: number,
  contentType: string,
  ...parts: (string | Uint8Array)[]
): void {
  const length = parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0);
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': contentType, 'Content-Length': length });
  for (const part of parts.slice(0, -1)) response.write(part);
  response.end(parts.at(-1));
}

/** A refusal by the service is still a delivered reply, so it has status 200. */
function sendReply(response: ServerResponse, reply: Reply, status = 200): void {
  const parts = replyToBytes(reply);
  if (parts) send(response, status, BYTES_TYPE, ...parts);
  else send(response, status, 'application/json', JSON.stringify(reply));
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_MESSAGE_BYTES) chunks.push(chunk);
  }
  if (size > MAX_MESSAGE_BYTES) throw new InputError('The message is too large.');
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new InputError('The message is not JSON.');
  }
}

function streamEvents({ workspace }: Service, response: ServerResponse): void {
  response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'text/event-stream' }).flushHeaders();
  const unsubscribe = workspace.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`));
  response.on('close', unsubscribe);
}
