import { ASSETS_PATH } from "../protocol";

const fetched = new Map<string, Promise<string | null>>();

/**
 * A script for a frame, or null if it cannot be had. Browsers share no cache
 * between opaque origins, so a frame would download each library anew.
 */
export function fetchAsset(name: string): Promise<string | null> {
  const code = fetched.get(name) ?? download(name);
  fetched.set(name, code);

  return code;
}

async function download(name: string): Promise<string | null> {
  const code = await fetch(ASSETS_PATH + name)
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);

  if (code === null) {
    fetched.delete(name);
  }

  return code;
}
