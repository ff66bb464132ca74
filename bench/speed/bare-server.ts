import { spawn } from "node:child_process";
import { once } from "node:events";

const SERVER = `
const body = require("node:fs").readFileSync(0);
const headers = { "content-encoding": "gzip", "content-length": body.length };
const server = require("node:http")
  .createServer((request, response) => response.writeHead(200, headers).end(body))
  .listen(0, "127.0.0.1", () => console.log(server.address().port));
`;

/** A Node process that does nothing but send `body`: the most that is possible. */
export async function withBareServer<Result>(
  body: Buffer,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, ["--eval", SERVER]);

  server.stdin.end(body);

  try {
    const [port] = (await once(server.stdout, "data")) as [Buffer];

    return await work(`http://127.0.0.1:${Number(String(port))}/`);
  } finally {
    server.kill();
  }
}
