/** The status of a request that takes the key, or null if nothing answers. */
export async function askMeilisearch(
  url: string,
  key: string | undefined,
): Promise<number | null> {
  try {
    const response = await fetch(`${url.replace(/\/$/, "")}/indexes?limit=0`, {
      headers: key ? { authorization: `Bearer ${key}` } : {},
      signal: AbortSignal.timeout(5_000),
    });

    await response.arrayBuffer();

    return response.status;
  } catch {
    return null;
  }
}
