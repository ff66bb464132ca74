import type { IncomingMessage, ServerResponse } from "node:http";

/** A response that many requests get. */
export interface Reply {
  status: number;
  /** Names and values in turn. */
  headers: string[];
  body: Buffer;
  last?: Sent;
}

/** How a reply went out. That holds until its Date header is a second old. */
interface Sent {
  second: number;
  head: string;
  message?: Buffer;
}

/**
 * Fields of Node's own. Should a release drop them, nothing is remembered and
 * every request is drained: replies are then only slower.
 */
type Incoming = IncomingMessage & { _dumped?: boolean };
type Outgoing = ServerResponse & { _header?: unknown; _headerSent?: unknown };

/**
 * Sends the bytes that Node made of the same reply a moment ago, in one write.
 * Checking and joining the headers anew, and the ticks of three writes under
 * Next's async hooks, would cost a third of the rate.
 */
export function sendReply(
  request: IncomingMessage,
  response: Outgoing,
  reply: Reply,
): void {
  const { socket } = response;
  const { last } = reply;
  const second = Math.floor(Date.now() / 1000);

  // The head says whether the connection stays open.
  const isUsual = request.method === "GET" && response.shouldKeepAlive;

  skipDraining(request);

  // A pipelined response has no socket until it is its turn.
  if (isUsual && last?.second === second && socket?.writable) {
    last.message ??= Buffer.concat([
      Buffer.from(last.head, "latin1"),
      reply.body,
    ]);
    socket.write(last.message);

    response._header = last.head;
    response._headerSent = true;
    response.end();

    return;
  }

  response.writeHead(reply.status, reply.headers).end(reply.body);

  if (
    isUsual &&
    typeof response._header === "string" &&
    response._headerSent === true
  ) {
    reply.last = { second, head: response._header };
  }
}

/** Node drains every request once it is answered, even one with no body. */
function skipDraining(request: Incoming): void {
  const { headers } = request;

  if (!("content-length" in headers || "transfer-encoding" in headers)) {
    request._dumped = true;
  }
}
