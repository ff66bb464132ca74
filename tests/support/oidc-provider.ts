import { createServer } from "node:http";
import { jest } from "@jest/globals";
import Provider from "oidc-provider";
import supertest from "supertest";

/**
 * A real OpenID provider on loopback, at which any login works and is also the
 * local part of the email address. Call it before `setUpWiki`.
 */
export function setUpOidcProvider(redirectUri: string) {
  const client = { clientId: "wiki", clientSecret: "a test secret" };
  const server = createServer();
  const state = { isDown: false };
  let issuer;

  beforeAll(async () => {
    await new Promise((done) => server.listen(0, "127.0.0.1", done));
    issuer = `http://127.0.0.1:${server.address().port}`;

    // It warns that its built-in keys, store and login page are for tests only.
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    const answer = new Provider(issuer, {
      clients: [
        {
          client_id: client.clientId,
          client_secret: client.clientSecret,
          redirect_uris: [redirectUri],
        },
      ],
      claims: { email: ["email", "email_verified"], profile: ["name"] },
      cookies: { keys: ["a test key"] },
      ttl: Object.fromEntries(
        ["AccessToken", "Grant", "IdToken", "Interaction", "Session"].map(
          (name) => [name, 600],
        ),
      ),
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: () => ({
          sub,
          name: `Dr ${sub}`,
          email: `${sub}@example.com`,
          email_verified: true,
        }),
      }),
    }).callback();

    warn.mockRestore();
    server.on("request", (request, response) =>
      state.isDown ? response.writeHead(503).end() : answer(request, response),
    );
  });

  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  /** Logs in and consents as a browser would; returns the URL that leads back. */
  async function logIn(start: string, login: string) {
    const browser = supertest.agent(issuer);
    const answers = [{ prompt: "login", login }, { prompt: "consent" }];
    let url = new URL(start);

    while (url.origin === issuer) {
      const path = url.pathname + url.search;
      const response = await (path.startsWith("/interaction/")
        ? browser.post(path).type("form").send(answers.shift())
        : browser.get(path));

      expect(response.status).toBe(303);
      url = new URL(response.headers.location, issuer);
    }

    return url;
  }

  return { state, logIn, config: () => ({ ...client, issuer, name: "Acme" }) };
}
