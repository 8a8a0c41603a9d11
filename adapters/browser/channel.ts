// The page asks and Node answers: each POST carries the page's last result, and its response the next scenes.
// Pixels cross as bytes this way, where the debugging protocol would need them as base64 inside JSON.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Lifetime } from './lifetime.js';
import { pack } from './packing.js';
import { frame, LANES, unframe, type Message, type Request, type Work } from './wire.js';

export interface Channel {
  url: string;
  greeting: Promise<Message>;
  /** Sends a request after that lane's earlier answers. Rejects once the lifetime has failed. */
  exchange: (lane: number, work: Work) => Promise<Message>;
}

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script src="page.js"></script>';

export async function openChannel(script: string, lifetime: Lifetime): Promise<Channel> {
  const base = `/${randomUUID()}/`;
  const lanes = Array.from({ length: LANES }, createLane);

  let turns = 0;

  const server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 }, (request, response) => {
    const lane = lanes.find((_, at) => request.url === `${base}lane${at}`);
    if (request.url === base) response.setHeader('content-type', 'text/html; charset=utf-8').end(PAGE);
    else if (request.url === `${base}page.js`) response.setHeader('content-type', 'text/javascript').end(script);
    else if (lane) lane.receive(request, response).catch(lifetime.fail);
    else response.writeHead(404).end();
  });
  lifetime.onEnd(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    greeting: lanes[0]!.greeting,
    exchange(lane, work) {
      const { constants, words } = pack({ turn: turns++, work } satisfies Request);
      return lifetime.guard(lanes[lane]!.exchange(frame(constants, words)));
    },
  };
}

interface Lane {
  greeting: Promise<Message>;
  exchange: (request: Uint8Array) => Promise<Message>;
  receive: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
}

function createLane(): Lane {
  let waitingPage: ServerResponse | undefined;
  let deliver: (message: Message) => void;
  const nextMessage = (): Promise<Message> => new Promise((resolve) => (deliver = resolve));
  let latest = nextMessage();
  return {
    greeting: latest,
    async receive(request, response) {
      const message = parseMessage(await readBody(request));
      if ('failure' in message.header) throw new Error(message.header.failure);
      waitingPage = response;
      deliver(message);
    },
    exchange: (request) =>
      (latest = latest.then(() => {
        waitingPage
          ?.setHeader('content-type', 'application/octet-stream')
          .setHeader('cache-control', 'no-store')
          .end(request);
        return nextMessage();
      })),
  };
}

/** Fills a buffer of its own, which a Uint32Array can view: a pooled Buffer may start at any byte. */
async function readBody(request: IncomingMessage): Promise<ArrayBuffer> {
  const body = new Uint8Array(Number(request.headers['content-length']));
  let filled = 0;
  request.on('data', (chunk: Buffer) => {
    body.set(chunk, filled);
    filled += chunk.length;
  });
  await once(request, 'end');
  return body.buffer;
}

function parseMessage(body: ArrayBuffer): Message {
  const [header, start] = unframe(body);
  return { header: header as Message['header'], runs: new Uint32Array(body, start) };
}
