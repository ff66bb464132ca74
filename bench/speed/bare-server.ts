import { spawn } from "node:child_process";
import { once } from "node:events";

const SERVER = `
const http = require("node:http");
const options = { headers: { "accept-encoding": "gzip" } };

http.get(process.argv[1], options, async (page) => {
  const body = Buffer.concat(await page.toArray());
  const headers = page.rawHeaders;
  const server = http
    .createServer((request, response) => response.writeHead(200, headers).end(body))
    .listen(0, "127.0.0.1", () => console.log(server.address().port));
});
`;

/** A Node process that does nothing but repeat what `url` answered: the most that is possible. */
export async function withBareServer<Result>(
  url: string,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, ["--eval", SERVER, url]);

  try {
    const [port] = (await once(server.stdout, "data")) as [Buffer];

    return await work(`http://127.0.0.1:${Number(String(port))}/`);
  } finally {
    server.kill();
  }
}
