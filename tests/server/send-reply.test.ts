import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { ServerResponse } from "node:http";
import net from "node:net";
import { jest } from "@jest/globals";
import { sendReply } from "@/server/front/send-reply";
import { listen } from "@/server/listen";
import { eventually } from "../support/processes";

const GET = "GET / HTTP/1.1\r\nHost: a\r\n\r\n";
const LAST = "GET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n";

const REQUESTS = {
  "GET requests": GET,
  "HEAD requests": "HEAD / HTTP/1.1\r\nHost: a\r\n\r\n",
  "requests with a body":
    "GET / HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\nhi",
  "requests that expect a 100":
    "GET / HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\n\r\n",
  "HTTP/1.0 requests": "GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n",
};

const writeHead = jest.spyOn(ServerResponse.prototype, "writeHead");
const now = jest.spyOn(Date, "now");

beforeEach(() => {
  now.mockReturnValue(0);
  writeHead.mockClear();
});

afterAll(() => jest.restoreAllMocks());

function makeReply(bytes = 100, status = 200) {
  const headers = ["content-length", String(bytes), "x-name", "café"];

  return { status, headers, body: randomBytes(bytes) };
}

function sendPlainly(_, response, { status, headers, body }) {
  response.writeHead(status, headers).end(body);
}

/**
 * All that one connection receives. A step is text to send, or a function. It
 * follows the end of the responses so far.
 */
async function converse(send, reply, steps) {
  const listener = await listen("127.0.0.1", 0);
  let asked = 0;
  let ended = 0;

  listener.serve((request, response) => {
    response.on("close", () => (ended += 1));
    send(request, response, reply);
  });

  const socket = net.connect(Number(new URL(listener.url).port), "127.0.0.1");
  const received = socket.toArray();

  for (const step of [...steps, LAST]) {
    if (typeof step === "function") {
      step();
      continue;
    }

    asked += step.match(/ HTTP\//g).length;
    socket.write(step);
    await once(listener.server, "request");
    await eventually(() => expect(ended).toBe(asked));
  }

  const text = Buffer.concat(await received).toString("latin1");

  await listener.close();

  return text.replace(/^Date: .*GMT\r$/gm, "Date");
}

async function expectAsFromNode(reply, steps) {
  const expected = await converse(sendPlainly, reply, steps);

  // Compared here, as a difference would print megabytes.
  expect((await converse(sendReply, reply, steps)) === expected).toBe(true);
}

test.each(Object.entries(REQUESTS))(
  "%s among others get the very bytes that Node would send",
  (_, request) =>
    expectAsFromNode(makeReply(), [request, GET, GET, request, GET]),
);

test("pipelined requests are answered in order, also with more than a socket holds", () =>
  expectAsFromNode(makeReply(4_000_000), [
    GET,
    GET + REQUESTS["HEAD requests"] + GET,
  ]));

test("a reply with no body is repeated without one", () =>
  expectAsFromNode(makeReply(0, 304), [GET, GET, GET]));

test("the head for a closing connection is not repeated on others", async () => {
  const reply = makeReply();

  await converse(sendReply, reply, []);
  await expectAsFromNode(reply, [GET, GET]);
});

test("a head is made once a second, so its date stays right", async () => {
  const counts: number[] = [];
  const count = () => counts.push(writeHead.mock.calls.length);
  const at = (ms: number) => () => now.mockReturnValue(ms);

  await converse(sendReply, makeReply(), [
    ...[GET, GET, count],
    ...[at(999), GET, count],
    ...[at(1000), GET, GET, count],
  ]);

  expect(counts).toEqual([1, 1, 2]);
});
