import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback, which keeps the links that it is sent. */
export async function startMailServer() {
  const links: string[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    async onData(stream, _session, done) {
      const message = await text(stream);
      const unfolded = message.replaceAll("=\r\n", "").replaceAll("=3D", "=");

      links.push(...(unfolded.match(/^http\S+/gm) ?? []));
      done();
    },
  });

  await once(smtp.listen(0, "127.0.0.1"), "listening");

  return {
    env: { SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}` },
    findLink: (path: string) => links.find((link) => link.includes(path)),
    stop: () => new Promise((done) => smtp.close(done)),
  };
}

/** A real OpenID provider on loopback, at which everybody is one person and consents. */
export async function startOidcProvider() {
  const server = createServer().listen(0, "127.0.0.1");

  await once(server, "listening");

  const issuer = `http://127.0.0.1:${server.address().port}`;

  /** The wiki's address is known only once it has been told the provider's. */
  function register(wikiUrl: string) {
    const provider = createProvider(issuer, wikiUrl);
    const answer = provider.callback();

    server.on("request", (request, response) =>
      request.url.startsWith("/interaction/")
        ? consent(provider, request, response)
        : answer(request, response),
    );
  }

  return {
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: "wiki",
      OIDC_CLIENT_SECRET: "a test secret",
      OIDC_NAME: "Acme",
    },
    register,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}

function createProvider(issuer: string, wikiUrl: string) {
  const lasting = ["AccessToken", "Grant", "IdToken", "Interaction", "Session"];

  return new Provider(issuer, {
    clients: [
      {
        client_id: "wiki",
        client_secret: "a test secret",
        redirect_uris: [`${wikiUrl}/api/v1/oidc/callback`],
      },
    ],
    claims: { email: ["email"], profile: ["name"] },
    cookies: { keys: ["a test key"] },
    // Its own login page would fetch a font from another host.
    features: { devInteractions: { enabled: false } },
    ttl: Object.fromEntries(lasting.map((name) => [name, 600])),
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, name: "Visitor", email: "visitor@example.com" }),
    }),
  });
}

async function consent(provider, request, response) {
  const accountId = "visitor";
  const grant = new provider.Grant({ accountId, clientId: "wiki" });

  grant.addOIDCScope("openid profile email");

  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}
