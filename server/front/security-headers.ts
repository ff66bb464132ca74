import type { ServerResponse } from "node:http";
import { config } from "@/lib/platform/runtime";

export function setSecurityHeaders(response: ServerResponse): void {
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("x-frame-options", "DENY");
  response.setHeader("referrer-policy", "same-origin");
  response.setHeader("cross-origin-opener-policy", "same-origin");
  response.setHeader(
    "permissions-policy",
    "camera=(), microphone=(), geolocation=(), payment=()",
  );

  if (config().publicUrl?.startsWith("https:")) {
    response.setHeader("strict-transport-security", "max-age=31536000");
  }
}

/** `scripts` holds the sources that allow a page's inline scripts. */
export function contentSecurityPolicy(origin: string, scripts: string): string {
  // CSP cannot name an IPv6 address; there the frame's own policy has to do.
  const frame = origin.includes("[")
    ? "'self'"
    : `${origin}/sandbox/frame.html`;

  return [
    "default-src 'self'",
    `script-src 'self' ${scripts}`,
    // CodeMirror and the dialogs position themselves with inline styles.
    "style-src 'self' 'unsafe-inline'",
    // Articles may show images from elsewhere.
    "img-src 'self' https: data: blob:",
    // Narrowed to one file, so that a frame cannot navigate itself away.
    `frame-src ${frame}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
