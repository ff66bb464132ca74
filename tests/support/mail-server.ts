import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback. Call it before `setUpWiki`. */
export function setUpMailServer() {
  const received = [];
  const refusals = new Map<string, number>();

  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onRcptTo({ address }, _session, done) {
      const responseCode = refusals.get(address);

      done(responseCode && Object.assign(new Error("No"), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);

      received.push({ to, ...parse(await text(stream)) });
      done();
    },
  });

  beforeAll(() => new Promise((done) => server.listen(0, "127.0.0.1", done)));
  afterAll(() => new Promise((done) => server.close(done)));

  return {
    /** The SMTP code with which an address is refused. */
    refusals,
    to: (address: string) => received.filter(({ to }) => to.includes(address)),
    config: () => ({
      smtpUrl: `smtp://127.0.0.1:${server.server.address().port}`,
      from: "wiki@example.com",
    }),
  };
}

function parse(message: string) {
  const [head, body] = message.split(/\r\n\r\n(.*)/s);
  const lines = head.replace(/\r\n[ \t]+/g, " ").split("\r\n");
  const headers = Object.fromEntries(
    lines.map((line) => line.split(/: (.*)/s, 2)),
  );

  const decoders = {
    base64: () => Buffer.from(body, "base64").toString(),
    "quoted-printable": () =>
      decodeURIComponent(
        body.replace(/=\r\n/g, "").replace(/%/g, "%25").replace(/=/g, "%"),
      ),
  };

  return {
    headers,
    text: decoders[headers["Content-Transfer-Encoding"]]?.() ?? body,
  };
}
