import { createClient } from "./create-client";

/** The secret of the first process that ever offered one to this database. */
export async function agreeOnSecret(
  databaseUrl: string,
  offer: string,
): Promise<string> {
  const client = createClient(databaseUrl);

  await client.connect();

  try {
    const { rows } = await client.query<{ value: string }>(
      `INSERT INTO shared_secrets AS kept (name, value) VALUES ('app', $1)
       ON CONFLICT (name) DO UPDATE SET value = kept.value
       RETURNING value`,
      [offer],
    );

    return rows[0]?.value ?? offer;
  } finally {
    await client.end();
  }
}
