// In order: each later name also appears in the user agents of those before it.
const BROWSERS = [
  ["Edge", /Edg(e|A|iOS)?\//],
  ["Firefox", /(Firefox|FxiOS)\//],
  ["Chrome", /(Chrome|CriOS)\//],
  ["Safari", /Safari\//],
] as const;

const SYSTEMS = [
  ["Android", /Android/],
  ["iOS", /iPhone|iPad/],
  ["Windows", /Windows/],
  ["macOS", /Mac OS X/],
  ["Linux", /Linux/],
] as const;

/** Enough for people to tell their own sign-ins apart, such as "Firefox on Linux". */
export function describeBrowser(userAgent: string | null): string {
  const text = userAgent ?? "";
  const browser = BROWSERS.find(([, mark]) => mark.test(text))?.[0];
  const system = SYSTEMS.find(([, mark]) => mark.test(text))?.[0];

  if (!browser) {
    return text.slice(0, 60) || "Unknown browser";
  }

  return system ? `${browser} on ${system}` : browser;
}
