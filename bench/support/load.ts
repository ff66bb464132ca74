import net from "node:net";

export const CONNECTIONS = 8;

/**
 * Asks for one URL over keep-alive connections for a while, and returns each
 * answer's time. Node's own client is slower than the servers that it would
 * measure, so this reads no more of an answer than its status and length.
 */
export async function load(url: string, seconds: number): Promise<number[]> {
  const { hostname, port, host, pathname } = new URL(url);
  const request = `GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\nAccept-Encoding: gzip\r\n\r\n`;
  const end = performance.now() + seconds * 1000;
  const times: number[] = [];

  const ask = (): Promise<void> =>
    new Promise((resolve, reject) => {
      // One buffer for every read spares an allocation for each.
      const buffer = Buffer.alloc(2 ** 16);
      const onread = { buffer, callback: receive };
      const socket = net.connect(
        { port: Number(port), host: hostname, onread },
        send,
      );
      let sentAt = 0;
      let missing = 0;

      function send(): void {
        sentAt = performance.now();

        if (sentAt < end) {
          socket.write(request);
        } else {
          socket.end(resolve);
        }
      }

      function receive(length: number): boolean {
        missing = (missing || readLength(buffer)) - length;

        if (Number.isNaN(missing)) {
          socket.destroy(new Error(`${url} did not answer 200 with a length.`));
        } else if (missing === 0) {
          times.push(performance.now() - sentAt);
          send();
        }

        return true;
      }

      socket.on("error", reject);
    });

  await Promise.all(Array.from({ length: CONNECTIONS }, ask));

  return times;
}

/** Of the whole answer that `chunk` begins. */
function readLength(chunk: Buffer): number {
  const headEnd = chunk.indexOf("\r\n\r\n") + 4;
  const head = chunk.toString("latin1", 0, headEnd);

  return (
    headEnd + Number(/^HTTP\/1.1 200[^]*content-length: (\d+)/i.exec(head)?.[1])
  );
}
