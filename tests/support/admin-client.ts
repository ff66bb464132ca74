export const ADMIN = {
  name: "Test admin",
  email: "admin@example.com",
  password: "a long enough password",
};

/**
 * Creates a running wiki's first admin, and returns a function that calls the
 * API of any wiki on that database with the admin's session cookie.
 */
export async function createAdminClient({ url, setupUrl }) {
  const setupToken = new URL(setupUrl).searchParams.get("token");
  const { headers } = await send(url, "POST", "/users", {
    ...ADMIN,
    setupToken,
  });
  const cookie = headers.getSetCookie()[0].split(";")[0];

  const call = (wiki, method: string, path: string, body?: unknown) =>
    send(wiki.url, method, path, body, cookie);

  return Object.assign(call, { cookie });
}

async function send(url, method, path, body, cookie = "") {
  const response = await fetch(`${url}/api/v1${path}`, {
    method,
    headers: { "content-type": "application/json", cookie },
    body: JSON.stringify(body),
  });

  const { status, headers } = response;

  const text = await response.text();

  return { status, headers, body: text && JSON.parse(text) };
}
