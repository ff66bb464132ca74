const BASE = "http://wiki.invalid";

/** Where to go after signing in: `wanted` if it stays on the site, else home. */
export function toReturnPath(wanted: string | undefined): string {
  if (!wanted?.startsWith("/") || !URL.canParse(wanted, BASE)) {
    return "/";
  }

  // Parsing as a browser does catches `//host`, `/\host` and hidden tabs.
  const url = new URL(wanted, BASE);
  const path = url.pathname + url.search + url.hash;

  return url.origin === BASE && !path.startsWith("//") ? path : "/";
}

export function signInPath(returnPath: string): string {
  return `/sign-in?next=${encodeURIComponent(returnPath)}`;
}
